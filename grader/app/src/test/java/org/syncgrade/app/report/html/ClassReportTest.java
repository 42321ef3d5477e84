package org.syncgrade.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.SampleResults.student;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;

class ClassReportTest {
  @TempDir Path out;

  static ClassOutcome sampleClass(Path out) throws IOException {
    List<Grade> grades =
        List.of(
            grade(out, "s1", "Sample One", SampleResults.deadlock()),
            grade(out, "s2", "Sample Two", SampleResults.fullMarks()),
            grade(out, "s3 #100%", "<b>Sample Three</b>", SampleResults.deadlock()),
            grade(out, "s4", "Sample Four", SampleResults.undecided()),
            grade(out, "s5", "Sample Five", SampleResults.compileError()));
    List<Concern> concerns =
        List.of(
            new Concern(Concern.Kind.NEEDS_REVIEW, List.of("s4"), Message.of("score.expired", 120)),
            new Concern(
                Concern.Kind.IDENTICAL,
                List.of("s1", "s3 #100%"),
                Message.of("for the instructor only")));
    return new ClassOutcome(
        out, "hash", List.of("dining-philosophers", "peterson"), grades, concerns);
  }

  private static Grade grade(Path out, String key, String name, AssignmentResult assignment)
      throws IOException {
    StudentResult result = student(key, assignment);
    ResultFile.write(ClassOutcome.resultFile(out, key), result, Messages.in(Language.EN));
    return new Grade(
        new Candidate(key, name, null, null),
        List.of(Mark.of(assignment)),
        result.score(),
        result.maxScore(),
        !result.needsReview(),
        0,
        0,
        List.of());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void feedbackSaysNothingOfAnybodyElse(Language language) throws IOException {
    ClassReport.write(sampleClass(out), Messages.in(language));
    assertThat(out.resolve("students/s1/feedback.html"))
        .content(UTF_8)
        .contains("Sample One")
        .doesNotContain(
            "Sample Two", "Sample Three", "Sample Four", "index.html", "for the instructor only");
    assertThat(out.resolve("students/s5/feedback.html"))
        .content(UTF_8)
        .contains("src/Forks.java:6", "List&lt;String&gt;");
    assertThat(out.resolve("index.html")).content(UTF_8).contains("for the instructor only");
  }

  @Test
  void anEmptyClassStillGetsAPage() throws IOException {
    ClassReport.write(
        new ClassOutcome(
            out, "hash", List.of(), List.of(), List.of(Concern.general("nothing was found"))),
        Messages.in(Language.EN));
    assertThat(out.resolve("index.html"))
        .content(UTF_8)
        .contains("Students: 0", "nothing was found")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @EnumSource(Criterion.class)
  void everyCriterionHasANameAndADescription(Criterion criterion) {
    assertThat(Messages.in(Language.ZH).has("html.name." + criterion.id())).isTrue();
    assertThat(Messages.in(Language.ZH).has("html.about." + criterion.id())).isTrue();
  }
}
