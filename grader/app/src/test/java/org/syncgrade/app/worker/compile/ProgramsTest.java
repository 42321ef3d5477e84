package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class ProgramsTest {
  private static final Javac JAVAC = new Javac();
  private static final ProgramAssignment TABLE = new ProgramAssignment("table", "", List.of(), "");
  private static final ProgramAssignment SUMS =
      new ProgramAssignment("sums", "Adder", List.of(), "");

  @Test
  void theOnlyMainIsFoundAndCopiesCountOnce() throws IOException {
    assertThat(chosen(programs("src/Adder.java", "backup/old/Adder.java").program("")))
        .isEqualTo("lab/Adder");
  }

  @Test
  void severalMainsAreNamedAndOneCanBeChosenByEitherName() throws IOException {
    Programs two = programs("Adder.java", "Deadlocks.java");
    assertThat(chosen(two.program("")))
        .contains("lab.Adder (Adder.java), Deadlocks (Deadlocks.java)", "--main");
    assertThat(chosen(two.program("Adder"))).isEqualTo("lab/Adder");
    assertThat(chosen(two.program("lab.Adder"))).isEqualTo("lab/Adder");
    assertThat(chosen(two.program("der"))).startsWith("No class der has a main");
  }

  @Test
  void aProgramThatDoesNotParseIsACompileErrorAndNotAbsent() throws IOException {
    SourceFile whole = source("Deadlocks.java");
    for (String lost : List.of("public class Deadlocks {", "meals;", "(String[] args) {")) {
      String text = whole.text().replace(lost, lost.substring(0, lost.length() - 1));
      Outcome outcome =
          new Submission(JAVAC, List.of(new SourceFile("hw.java", text)), List.of())
              .programs()
              .program("");
      assertThat(((Outcome.Unanswered) outcome).status()).as(lost).isEqualTo(Status.COMPILE_ERROR);
    }
  }

  @Test
  void eachAssignmentGetsTheProgramNamedForItAndTheLastOneWhatIsLeft() throws IOException {
    Programs two = programs("Adder.java", "Deadlocks.java");
    assertThat(chosen(two.answer(SUMS, List.of(TABLE)))).isEqualTo("lab/Adder");
    assertThat(chosen(two.answer(TABLE, List.of(SUMS)))).isEqualTo("Deadlocks");
    assertThat(chosen(two.answer(TABLE, List.of())))
        .startsWith("Several classes could be the answer");
    assertThat(chosen(programs("Adder.java", "hw2-table/Deadlocks.java").answer(TABLE, List.of())))
        .isEqualTo("Deadlocks");
  }

  @Test
  void oneProgramNeverEarnsThePointsOfTwoAssignments() throws IOException {
    assertThat(chosen(programs("Adder.java").answer(TABLE, List.of(SUMS))))
        .startsWith("No program was found");
    assertThat(chosen(programs("Deadlocks.java").answer(TABLE, List.of(SUMS))))
        .contains("nothing tells which");
    assertThat(chosen(programs("TriesAMutex.java").answer(TABLE, List.of())))
        .startsWith("No program was found");
    Programs one = programs("table/sums/Deadlocks.java");
    assertThat(chosen(one.answer(TABLE, List.of(SUMS)))).contains("nothing tells which");
  }

  @Test
  void withNothingAssignedAProgramIsFoundByItsNameOrBecauseThereIsOnlyOne() throws IOException {
    Found nothing = new Found(List.of(), List.of(Message.of("answer.nothing")));
    assertThat(programs("Deadlocks.java").find(nothing, List.of(TABLE)))
        .isEqualTo(new Found(List.of("table"), List.of()));
    Found found = programs("Adder.java", "Deadlocks.java").find(nothing, List.of(TABLE, SUMS));
    assertThat(found.ids()).containsExactly("sums");
    assertThat(found.notes()).extracting(Message::key).containsExactly("answer.which");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "meals++; | Thread.ofVirtual().start(() -> {}); | 9",
        "meals++; | java.util.concurrent.Executors.newVirtualThreadPerTaskExecutor(); | 9",
        "meals++; | try (var pool = java.util.concurrent.Executors.newCachedThreadPool()) {} | 9",
        "meals++; | Thread.sleep(java.time.Duration.ZERO); | 9",
        "meals++; | new java.util.ArrayList<String>().removeFirst(); | 9",
        "meals++; | switch (first) { case String s -> {} default -> {} } | 9",
        "meals++; | if (first instanceof Point(int x, int y)) {} | 9",
        "static void main(String[] args) | void main() | 14",
      })
  void laterJavaIsLeftToAPersonWithItsLine(String old, String later, int line) throws IOException {
    SourceFile source =
        new SourceFile("Deadlocks.java", source("Deadlocks.java").text().replace(old, later));
    Outcome outcome = new Submission(JAVAC, List.of(source), List.of()).programs().program("");
    assertThat(chosen(outcome)).startsWith("Deadlocks.java:" + line + " needs a later Java");
    assertThat(((Outcome.Unanswered) outcome).status()).isEqualTo(Status.NEEDS_REVIEW);
  }

  private static Programs programs(String... paths) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    for (String path : paths) {
      sources.add(source(path));
    }
    return new Submission(JAVAC, sources, Assignments.all()).programs();
  }

  private static SourceFile source(String path) throws IOException {
    try (InputStream in =
        ProgramsTest.class.getResourceAsStream("/programs/" + Path.of(path).getFileName())) {
      return new SourceFile(path, new String(requireNonNull(in).readAllBytes(), UTF_8));
    }
  }

  private static String chosen(Outcome outcome) {
    return outcome instanceof Outcome.Compiled compiled
        ? compiled.solution().className()
        : Messages.in(Language.EN).text(((Outcome.Unanswered) outcome).message());
  }
}
