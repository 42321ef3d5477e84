package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class ProgramsTest {
  private static final Javac JAVAC = new Javac();
  private static final ProgramAssignment TABLE =
      new ProgramAssignment("table", "", List.of(), "", null);
  private static final ProgramAssignment SUMS =
      new ProgramAssignment("sums", "Adder", List.of(), "", null);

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
      textBlock =
          """
      Thread.ofVirtual().start(() -> {});                                     | 21
      Thread.Builder builder;                                                 | 21
      Runnable id = Thread.currentThread()::threadId;                         | 19
      java.util.concurrent.Executors.newVirtualThreadPerTaskExecutor();       | 21
      try (var pool = java.util.concurrent.Executors.newCachedThreadPool()) {} | 19
      Thread.sleep(java.time.Duration.ZERO);                                  | 19
      new java.util.ArrayList<String>().removeFirst();                        | 21
      new StringBuilder().repeat("-", 3);                                     | 21
      ScopedValue.newInstance();                                              | 25
      switch (first) { case String s -> {} default -> {} }                    | 21
      if (first instanceof Point(int x, int y)) {}                            | 21
      if ("" instanceof String text) {}                                       | 21
      switch (Thread.State.NEW) { case Thread.State.NEW: }                    | 21
      """)
  void laterJavaIsLeftToAPersonWithItsLineAndItsJdk(String later, int jdk) throws IOException {
    assumeTrue(Runtime.version().feature() < jdk);
    Outcome outcome = with(later, Toolchain.PLAIN);
    assertThat(chosen(outcome)).startsWith("Deadlocks.java:9 needs JDK " + jdk + " or later");
    assertThat(((Outcome.Unanswered) outcome).status()).isEqualTo(Status.NEEDS_REVIEW);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thread.sleep(\"long\");",
        "Thread.currentThread().join(1.5);",
        "new java.util.HashSet<String>().getFirst();",
        "new java.util.LinkedList<String>().removeFirst(1);",
        "int size = new java.util.LinkedList<String>().getFirst();",
        "first.threadId();",
        "try (var text = \"\") {}",
        "system.out.println();",
        "switch (meals) { case 1 meals++; }",
        "meals++; }",
      })
  void aPlainMistakeIsNotTakenForLaterJavaOrALibrary(String mistake) throws IOException {
    Outcome.Unanswered why = (Outcome.Unanswered) with(mistake, Toolchain.PLAIN);
    assertThat(why.status()).isEqualTo(Status.COMPILE_ERROR);
    assertThat(why.hints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      8  | int _ = 1;                        | true
      8  | var one = 1;                      | false
      8  | java.util.List.of();              | false
      11 | var one = java.util.List.of();    | true
      11 | record Pair(int a) {}             | false
      17 | int _ = 1;                        | false
      17 | Thread.currentThread().threadId(); | false
      21 | IO.println();                     | false
      25 | record Pair(int a) {}             | true
      """)
  void aFixedLevelTakesItsOwnJavaAndNoOtherOnAnyJdk(int level, String code, boolean compiles)
      throws IOException {
    Outcome outcome = with(code, new Toolchain(level, Map.of()));
    if (compiles) {
      assertThat(outcome).isInstanceOf(Outcome.Compiled.class);
    } else {
      assertThat(((Outcome.Unanswered) outcome).status()).isEqualTo(Status.COMPILE_ERROR);
      assertThat(((Outcome.Unanswered) outcome).hints())
          .contains(Message.of("answer.fixed-java", level));
    }
  }

  private static Outcome with(String statement, Toolchain toolchain) throws IOException {
    String text = source("Deadlocks.java").text().replace("meals++;", statement);
    return new Submission(
            JAVAC, List.of(new SourceFile("Deadlocks.java", text)), List.of(), toolchain)
        .programs()
        .program("");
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
