package org.syncgrade.app.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

class ResultFileTest {
  private static final Message SENTENCE = Message.of("result.schema", "f", 2, 1);

  @TempDir Path folder;

  private static StudentResult sample() {
    TraceStep step =
        new TraceStep(
            "T0",
            "A.java",
            2,
            SENTENCE,
            Map.of("key", "1", "args", "2", "aKey", "3"),
            List.of(new ThreadState("T0", List.of("lock"), "")));
    Judgement race =
        new Judgement(
            Criterion.RACE_FREE,
            Verdict.FAIL,
            List.of(new Coverage("n=2", 7, true)),
            SENTENCE,
            List.of(SENTENCE),
            List.of(step),
            new Witness("n=2", "1:0"));
    Answer answer =
        new Answer(
            "A",
            List.of(new SourceFile("作业/A.java", "class A {}")),
            JudgeOptions.defaults(Assignment.of("counter", Runnable.class)));
    return StudentResult.of(
        "007",
        "hash",
        List.of(),
        List.of(
            new AssignmentResult(
                "counter",
                Status.GRADED,
                87.5,
                100,
                null,
                List.of(),
                List.of(),
                List.of(CriterionResult.of(race, Role.SCORED, 0, 12.5)),
                answer)));
  }

  @Test
  void aResultReadsBackTheSameFromEitherLanguage() throws IOException {
    for (Language language : Language.values()) {
      Path file = folder.resolve("new/result.json");
      ResultFile.write(file, sample(), Messages.in(language));

      assertThat(ResultFile.read(file)).isEqualTo(sample());
      assertThat(folder.resolve("new").toFile().list()).containsExactly("result.json");
    }
  }

  @Test
  void scriptsFindPlainNumbersIdsAndSentences() {
    assertThat(ResultFile.toJson(sample(), Messages.in(Language.EN)))
        .contains(
            "\"schema\": 1,",
            "\"student\": \"007\"",
            "\"score\": 87.5,",
            "\"maxScore\": 100,",
            "\"id\": \"race-free\"",
            "\"verdict\": \"fail\"",
            "\"schedules\": 7",
            "\"exhaustive\": true",
            "\"message\": \"f has schema 2",
            "\"text\": \"f has schema 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"schema\": 1",
        "{\"schema\": 1, \"assignments\": 4}",
        "{\"schema\": 1, \"assignments\": [{}]}"
      })
  void aDamagedFileIsNamedAsSuch(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), text);
    assertThatThrownBy(() -> ResultFile.read(file)).hasMessageContaining("not a result file");
  }

  @Test
  void aLaterSchemaIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("r.json"), "{\"schema\": 2, \"assignments\": []}");
    assertThatThrownBy(() -> ResultFile.read(file)).hasMessageContaining("has schema 2");
  }
}
