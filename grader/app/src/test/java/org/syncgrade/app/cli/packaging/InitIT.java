package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.AtomicFile;

@DisabledOnOs(OS.WINDOWS)
class InitIT {
  private static final Path JAR = Path.of(System.getProperty("syncgrade.jar"));
  private static final String INIT =
      "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$1\" init ";

  @TempDir Path project;

  private String init(int exit, String arguments) throws Exception {
    return new Shell(project).expect(exit, INIT + arguments, JAR);
  }

  @Test
  void theProjectHoldsNoReferenceAndNoDemonstration() throws Exception {
    init(0, "--lang zh " + String.join(" ", Assignments.ids()));
    assertThat(project.resolve("handouts/peterson.md"))
        .content(UTF_8)
        .contains("互斥")
        .doesNotContain("{{");
    Map<String, String> given =
        new TreeMap<>(Archives.read(project.resolve("syncgrade.jar"), "org/syncgrade/"));
    given.putAll(Archives.read(project.resolve("lib/syncgrade-api.jar"), ""));
    for (Path file : filesBelow(project)) {
      if (!file.toString().endsWith(".jar")) {
        given.put(project.relativize(file).toString(), Files.readString(file));
      }
    }
    assertThat(Archives.read(JAR, "org/syncgrade/demos/")).isNotEmpty();
    assertThat(given.keySet())
        .noneMatch(name -> name.matches(".*\\b(demos|reference|messages/demo).*"));
    assertThat(given.keySet())
        .filteredOn(name -> name.endsWith(".java") && !name.endsWith("Test.java"))
        .allMatch(name -> given.get(name).contains("TODO"), "is a starter");

    String everything = String.join("\n", given.values());
    List<Path> solutions =
        filesBelow(Syncgrade.ROOT.resolve("reference")).stream()
            .filter(file -> file.toString().matches(".*/reference/(solutions|demos)/.*\\.java"))
            .toList();
    assertThat(solutions).hasSizeGreaterThan(Assignments.ids().size());
    for (Path solution : solutions) {
      assertThat(everything.contains(Files.readString(solution).strip()))
          .as("holds %s", solution)
          .isFalse();
    }
    assertThat(new Shell(project).expect(2, "./syncgrade demo lock-one"))
        .contains("no demonstrations");
  }

  @Test
  void aSecondInitAddsWhatIsMissingAndOverwritesNothingOfTheStudents() throws Exception {
    init(0, "peterson counter");
    Shell student = new Shell(project);
    student.expect(
        0, "cd src/main/java; echo mine > MyPeterson.java; mkdir hw; mv MyCounter.java hw");
    student.expect(0, "echo mine > pom.xml; echo mine > handouts/peterson.md");
    init(0, "peterson counter bakery");
    for (String file : List.of(Homework.FILE, "pom.xml", "handouts/peterson.md")) {
      assertThat(project.resolve(file)).hasContent("mine");
    }
    assertThat(project.resolve("src/main/java/MyCounter.java")).doesNotExist();
    assertThat(project.resolve("src/main/java/MyBakery.java")).exists();
    assertThat(Rubric.read(project.resolve("rubric.yml")).assigned())
        .containsExactly("peterson", "counter", "bakery");

    String edited = student.expect(0, "echo '# mine' >> rubric.yml; cat rubric.yml");
    assertThat(init(0, "dekker")).contains("rubric.yml is left as it is");
    assertThat(project.resolve("rubric.yml")).hasContent(edited);
  }

  @Test
  void aMisspeltAssignmentWritesNothing() throws Exception {
    assertThat(init(2, "peterson bakry")).contains("\"bakery\"");
    assertThat(project).isEmptyDirectory();
  }

  @Test
  void theWorkflowsInsistOnTheRubricOrTakeTheInstructors(@TempDir Path runner) throws Exception {
    init(0, "peterson --ci github,gitlab");
    Homework.withoutVolatile(project);
    String github =
        (String) yaml(".github/workflows/syncgrade.yml", "jobs", "check", "steps", 2, "run");
    String gitlab = (String) yaml(".gitlab-ci.yml", "syncgrade", "script", 0);
    Path summary = runner.resolve("summary.md");
    Shell actions =
        new Shell(
            project, Map.of("GITHUB_ACTIONS", "true", "GITHUB_STEP_SUMMARY", summary.toString()));
    assertThat(actions.expect(1, github))
        .contains("\n::error title=peterson / race-free,file=" + Homework.FILE + ",line=");
    assertThat(summary).content(UTF_8).contains("peterson / race-free");

    Files.writeString(project.resolve("rubric.yml"), "assigned: [peterson]\npass-mark: 0\n");
    assertThat(actions.expect(2, github)).contains("The rubric has been changed");
    assertThat(new Shell(project).expect(2, gitlab)).contains("The rubric has been changed");

    String instructors = "assigned: [peterson]\npass-mark: 80%";
    Shell withText =
        new Shell(
            project, Map.of("SYNCGRADE_RUBRIC", instructors, "RUNNER_TEMP", runner.toString()));
    assertThat(withText.expect(0, github)).contains("The pass mark of 80 is reached");
    Shell withFile =
        new Shell(project, Map.of("SYNCGRADE_RUBRIC", runner.resolve("rubric.yml").toString()));
    assertThat(withFile.expect(0, gitlab)).contains("The pass mark of 80 is reached");
    assertThat(
            project.resolve(
                (String) yaml(".gitlab-ci.yml", "syncgrade", "artifacts", "reports", "junit")))
        .content()
        .contains("<failure");
  }

  @Test
  @Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void watchChecksAgainAfterEachSaveAndOutlivesMistakes() throws Exception {
    init(0, "peterson");
    Process watch = new Shell(project).command("exec ./syncgrade check --watch").start();
    try {
      BufferedReader out = watch.inputReader(UTF_8);
      assertThat(untilItWaits(out)).contains(" 0/100");
      AtomicFile.write(project.resolve(Homework.FILE), "class MyPeterson {");
      assertThat(untilItWaits(out)).contains("does not compile");
      Homework.withoutVolatile(project);
      assertThat(untilItWaits(out)).containsPattern("race-free +fail");
      AtomicFile.write(project.resolve("rubric.yml"), "assigned: [petersen]");
      assertThat(untilItWaits(out)).contains("rubric.yml:1");
      AtomicFile.write(
          project.resolve("rubric.yml"),
          "assigned: [peterson]\ndefaults: {criteria: {race-free: advisory}}");
      assertThat(untilItWaits(out)).contains("100/100");
    } finally {
      watch.destroy();
      watch.waitFor();
    }
  }

  private static String untilItWaits(BufferedReader out) {
    return out.lines()
        .takeWhile(line -> !line.startsWith("Watching"))
        .collect(Collectors.joining("\n"));
  }

  private Object yaml(String file, Object... path) throws IOException {
    Object node =
        new Load(LoadSettings.builder().build())
            .loadFromString(Files.readString(project.resolve(file)));
    for (Object step : path) {
      node =
          step instanceof Integer index
              ? ((List<?>) node).get(index)
              : ((Map<?, ?>) node).get(step);
    }
    return node;
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
