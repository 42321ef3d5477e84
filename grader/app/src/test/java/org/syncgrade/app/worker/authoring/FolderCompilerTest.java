package org.syncgrade.app.worker.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.custom.AssignmentFolder;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.engine.code.Platform;

class FolderCompilerTest {
  private static final Javac JAVAC = new Javac();
  private static final String CHECKS = "checks/BarberChecks.java";
  private static final String API = "api/BarberShop.java";

  @Test
  void theChecksAreMovedWhereNoStudentCanDeclareAClass() throws IOException {
    FolderCompiler compiled = new FolderCompiler(JAVAC, barber());
    assertThat(compiled.classFiles()).containsKey("org/syncgrade/api/BarberShop");
    assertThat(compiled.classFiles().keySet()).hasSize(3).allMatch(Platform::reserves);
    assertThat(compiled.catalogue()).endsWith(".BarberChecks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s.seated == chairs | s.sitting == chairs | checks/BarberChecks.java:15: cannot find symbol",
        "s.seated == chairs | System.nanoTime() > 0 | :15: checks may not use java.lang.System#nanoTime",
        "s.seated == chairs | new java.io.File(\"x\").exists() | :15: checks may not use java.io.File",
        "s.seated == chairs | List.of(\"x\").stream().map(System::getenv).count() > 0 | System#getenv",
        "implements Catalogue | implements DemoChecks | checks/: no class here implements",
      })
  void aMistakeInTheChecksIsNamedWithItsLine(String old, String wrong, String expected)
      throws IOException {
    assertThat(mistakeIn(CHECKS, old, wrong)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "package org.syncgrade.api; | package lab; | api/BarberShop.java:1: the files in api/ must begin",
        "interface BarberShop | interface Semaphore | has a Semaphore already",
        "interface BarberShop | interface Mutex | has a Mutex already",
        "void callNext() throws InterruptedException; | default void callNext() {} | without code",
      })
  void theInterfaceMustBeOneThatStudentsCanBeGiven(String old, String wrong, String expected)
      throws IOException {
    assertThat(mistakeIn(API, old, wrong)).contains(expected);
  }

  private static AssignmentFolder barber() throws IOException {
    return AssignmentFolder.read(
        "sleeping-barber", Syncgrade.ROOT.resolve("docs/examples/sleeping-barber"));
  }

  private static String mistakeIn(String file, String old, String wrong) throws IOException {
    Map<String, String> files = new HashMap<>(barber().files());
    files.computeIfPresent(file, (path, text) -> text.replace(old, wrong));
    try {
      return new FolderCompiler(JAVAC, new AssignmentFolder("sleeping-barber", files)).catalogue();
    } catch (BrokenChecks broken) {
      return Messages.in(Language.EN).text(broken.reason());
    }
  }
}
