package org.syncgrade.app.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.syncgrade.api.IdLock;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.worker.compile.Javac;

class HarmlessEditTest {
  private static final Path SAMPLE =
      Syncgrade.ROOT.resolve(
          "grader/app/src/test/resources/org/syncgrade/app/cli/verify/Editable.java");

  @ParameterizedTest
  @EnumSource
  void theEditedClassComputesWhatItDid(HarmlessEdit edit) throws Exception {
    String original = Files.readString(SAMPLE);

    assertThat(edited(edit)).isNotEqualTo(original);
    assertThat(outcome(edited(edit))).isEqualTo(outcome(original)).startsWith("202 204truefalseT2");
  }

  @Test
  void statementsAreAddedToMethodsAndToTheLapsOfLoops() throws IOException {
    assertThat(edited(HarmlessEdit.STATISTICS_BY_ID))
        .contains(
            "unlock(int id) { lapsById[id]++;",
            "< 200) { lapsById[id]++; count[id] += 100 + id; }");
    assertThat(edited(HarmlessEdit.STATISTICS)).contains("< 200) { ownLaps.get()[0]++;");
    assertThat(edited(HarmlessEdit.LOG)).contains("< 200) { System.out.println(");
    assertThat(edited(HarmlessEdit.SLEEP)).contains("< 200) { try { Thread.sleep(1);");
    assertThat(edited(HarmlessEdit.TIMESTAMP)).contains("< 200) { lookedAt = System.nanoTime();");
  }

  @Test
  void aLoopStaysIfItReturnsOrItsBoundMayChange() throws IOException {
    assertThat(edited(HarmlessEdit.STREAM))
        .contains(
            "range(0, n).forEach(i -> { try {",
            "order.stream().anyMatch(each -> (each == wanted))",
            "for (int i = 0; i < limit; i++)",
            "for (int i = 0; i < seen.length; i++)");
  }

  @Test
  void anArrayStaysIfItIsHandedOn() throws IOException {
    assertThat(edited(HarmlessEdit.LIST))
        .contains(
            "List<Integer> count;",
            "List<Boolean> seen",
            "List<String> names",
            "count.set(i, count.get(i) + 1);",
            "int[] escapes");
  }

  @Test
  void aStaticFieldStaysFinalUnlessTheConstructorSetsIt() throws IOException {
    assertThat(edited(HarmlessEdit.STATIC))
        .contains("static private int n;", "static private final boolean[] seen");
  }

  @Test
  void anEditThatWouldChangeTheMeaningIsNotMade() throws IOException {
    Path solutions = Syncgrade.ROOT.resolve("reference/solutions");
    String severalInstances =
        Files.readString(solutions.resolve("priority-inheritance/right/Donation.java"));

    assertThat(HarmlessEdit.STATIC.applyTo(severalInstances)).isEmpty();
    assertThat(HarmlessEdit.SLEEP.applyTo(severalInstances)).isEmpty();
    assertThat(HarmlessEdit.STATISTICS_BY_ID.applyTo(severalInstances)).isEmpty();
    assertThat(HarmlessEdit.LOG.applyTo(severalInstances)).isPresent();
  }

  private static String edited(HarmlessEdit edit) throws IOException {
    return edit.applyTo(Files.readString(SAMPLE)).orElseThrow();
  }

  private static String outcome(String text) throws Exception {
    byte[] code =
        new Javac()
            .compile(List.of(new SourceFile("Editable.java", text)))
            .classes()
            .files()
            .get("Editable");
    Class<?> type =
        new ClassLoader(IdLock.class.getClassLoader()) {
          Class<?> define() {
            return defineClass("Editable", code, 0, code.length);
          }
        }.define();
    IdLock lock = (IdLock) type.getConstructor(int.class).newInstance(3);
    for (int id = 0; id < 2; id++) {
      lock.lock(id);
      lock.unlock(id);
    }
    return lock.toString();
  }
}
