package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.judge.request.Solution;

class SubmissionTest {
  private static final Javac JAVAC = new Javac();
  private static final Messages ENGLISH = Messages.in(Language.EN);

  /** Hands in a fixture under another path, and with its class renamed to match that path. */
  private static SourceFile renamed(String fixture, String path) {
    String name = path.replaceFirst(".*/", "").replaceFirst("\\.java", "");
    return new SourceFile(path, as(fixture, path).text().replaceAll("\\b" + fixture + "\\b", name));
  }

  private static SourceFile as(String fixture, String path) {
    try (InputStream in = SubmissionTest.class.getResourceAsStream(fixture + ".java")) {
      return new SourceFile(path, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SourceFile file(String fixture) {
    return as(fixture, fixture + ".java");
  }

  private static Submission handIn(SourceFile... sources) {
    return new Submission(JAVAC, List.of(sources), Assignments.all());
  }

  /** Returns the path of the answer's file, or the status with all that the student is told. */
  private static String answer(Submission submission, String id, String... alsoAssigned) {
    Outcome outcome = submission.answer(Assignments.byId(id), List.of(alsoAssigned));
    if (outcome instanceof Outcome.Unanswered none) {
      return Stream.concat(Stream.of(none.message()), none.hints().stream())
          .map(ENGLISH::text)
          .collect(Collectors.joining(" ", none.status().id() + ": ", ""));
    }
    return ((Outcome.Compiled) outcome).sources().get(0).path();
  }

  private static Outcome.Compiled compiled(Submission submission) {
    return (Outcome.Compiled) submission.answer(Assignments.byId("peterson"), List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lock-1.java", "hw.zip/Lock (2).JAVA", "作业/100% #1?.java.txt"})
  void aFileMayHaveAnyNameAndTracesShowThatName(String path) {
    SourceFile source = as("Lock", path);
    Solution solution = compiled(handIn(source)).solution();

    assertThat(solution.className()).isEqualTo("Lock");
    assertThat(solution.classes().parse(0).get(0).sourceFile).isEqualTo(source.fileName());
  }

  @Test
  void anAnswerMayBeNestedAndInheritItsInterfaceInAnyPackage() {
    assertThat(compiled(handIn(file("Layers"))).solution().className()).isEqualTo("作业/一/Layers$锁");
  }

  @Test
  void theStartersNameComesBeforeTheIdAndTheIdBeforeAnyOther() {
    SourceFile byId = renamed("Lock", "Peterson.java");
    Outcome.Compiled both = compiled(handIn(byId, renamed("Lock", "MyPeterson.java")));

    assertThat(both.solution().className()).isEqualTo("MyPeterson");
    assertThat(ENGLISH.text(both.hints().get(0))).contains("Not graded: Peterson");
    assertThat(answer(handIn(file("Lock"), byId), "peterson")).isEqualTo("Peterson.java");
  }

  @Test
  void assignmentsThatShareAnInterfaceAreToldApartByClassOrFolder() {
    Submission all =
        handIn(
            as("Lock", "hw1-peterson/Lock.java"),
            as("Lock", "dekker/Lock.java"),
            renamed("Lock", "TASLock.java"),
            renamed("LockForMany", "BoundedTasLock.java"));

    assertThat(all.find("").ids())
        .containsExactly("peterson", "dekker", "tas-lock", "bounded-tas-lock");
    assertThat(answer(all, "peterson")).isEqualTo("hw1-peterson/Lock.java");
    assertThat(answer(all, "dekker")).isEqualTo("dekker/Lock.java");
    assertThat(answer(all, "tas-lock")).isEqualTo("TASLock.java");
  }

  @Test
  void theOnlyCandidateAnswersUnlessItIsNamedForOtherAssignedWork() {
    Submission peterson = handIn(renamed("Lock", "Peterson.java"));

    assertThat(answer(peterson, "dekker")).isEqualTo("Peterson.java");
    assertThat(answer(peterson, "dekker", "peterson")).startsWith("missing: No answer was found");
  }

  @Test
  void anUnnamedClassIsFoundOnlyWhereOneAssignmentFits() {
    assertThat(handIn(file("Tally")).find("").ids()).containsExactly("counter");
    assertThat(handIn(file("Lock")).find("hw2/dekker").ids()).containsExactly("dekker");

    Found open = handIn(file("Lock")).find("");
    assertThat(open.ids()).isEmpty();
    assertThat(ENGLISH.text(open.notes().get(0))).contains("peterson, dekker", "--assignment");
  }

  @Test
  void differingCandidatesAreNamedAndIdenticalCopiesAreOne() {
    assertThat(answer(handIn(file("Lock"), as("Lock", "copy/Lock.java")), "peterson"))
        .isEqualTo("Lock.java");
    assertThat(answer(handIn(file("Lock"), renamed("Lock", "Other.java")), "peterson"))
        .startsWith("refused")
        .contains("Lock.java", "Other.java");

    SourceFile draft =
        new SourceFile("old/MyPeterson.java", renamed("UsesHelper", "MyPeterson.java").text());
    assertThat(
            answer(handIn(renamed("Lock", "MyPeterson.java"), draft, file("Helper")), "peterson"))
        .startsWith("refused")
        .contains("old/MyPeterson.java");
  }

  @Test
  void whateverTheAnswerDoesNotNeedIsLeftOut() {
    Submission cluttered =
        handIn(
            file("Lock"),
            file("Broken"),
            file("OwnTest"),
            as("EditedApi", "org/syncgrade/api/IdLock.java"),
            as("ModuleInfo", "module-info.java"),
            as("OwnIdLock", "IdLock.java"),
            renamed("FullWidth", "Bakery.java"));

    assertThat(compiled(cluttered).sources()).containsExactly(file("Lock"));
    assertThat(answer(cluttered, "bakery")).startsWith("compile-error: Bakery.java:5");
  }

  @Test
  void anotherFoldersClassDoesNotHideTheJdksOfTheSameName() {
    SourceFile answer = as("UsesSemaphore", "week2/UsesSemaphore.java");

    assertThat(compiled(handIn(answer, renamed("Helper", "week1/Semaphore.java"))).sources())
        .containsExactly(answer);
  }

  @Test
  void ofSeveralHelpersWithOneNameTheNearestIsUsed() {
    SourceFile near = as("Helper", "b/Helper.java");
    Submission two =
        handIn(renamed("Broken", "a/Helper.java"), near, as("UsesHelper", "b/UsesHelper.java"));

    assertThat(compiled(two).sources()).hasSize(2).contains(near);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      NoImplements | missing       | add "implements IdLock"
      LockForMany  | missing       | needs the constructor LockForMany(), but it has only LockForMany(int)
      Inner        | missing       | is an inner class
      FullWidth    | compile-error | Line 5 has the full-width "；" where Java needs ";"
      WideHeader   | compile-error | Line 3 has a full-width or non-breaking space
      NoImport     | compile-error | import org.syncgrade.api.IdLock;
      Broken       | compile-error | Broken.java:2
      UsesGrader   | compile-error | package org.syncgrade.app.result does not exist
      Helper       | missing       | implements org.syncgrade.api.IdLock
      """)
  void eachSlipGetsAMessageThatNamesIt(String fixture, String status, String says) {
    assertThat(answer(handIn(file(fixture)), "peterson")).startsWith(status).contains(says);
  }

  @Test
  void aPrivateCopyOfTheInterfaceIsNamedAsSuch() {
    assertThat(answer(handIn(file("NoImport"), file("OwnIdLock")), "peterson"))
        .contains("its own IdLock");
  }

  @Test
  void aNamedNearMissIsExplainedRatherThanReplacedByAnotherAssignmentsAnswer() {
    Submission both =
        handIn(renamed("LockForMany", "Peterson.java"), renamed("Lock", "Dekker.java"));

    assertThat(answer(both, "peterson")).contains("needs the constructor Peterson()");
  }

  @Test
  void theCompilerSpeaksEnglishInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.CHINA);
    try {
      assertThat(new Javac().compile(List.of(file("NoImport"))).errors().get(0).text())
          .startsWith("cannot find symbol");
    } finally {
      Locale.setDefault(before);
    }
  }
}
