package org.syncgrade.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.compatibility.Released.FILES;
import static org.syncgrade.app.compatibility.Released.expect;
import static org.syncgrade.app.compatibility.Released.json;
import static org.syncgrade.app.compatibility.Released.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A rubric, assignments and a student's project that were made for release 1.0.0 still work. */
class ReleasedCourseIT {
  private static final Set<String> GRADE =
      Set.of(
          "rubricHash",
          "id",
          "status",
          "verdict",
          "role",
          "score",
          "maxScore",
          "points",
          "maxPoints");

  @TempDir Path folder;

  @Test
  void aRubricWithEveryKeyGivesTheSameVerdictsPointsAndHash() throws Exception {
    String said =
        expect(
            1,
            folder,
            "check",
            FILES.resolve("hand-in"),
            "--rubric",
            FILES.resolve("rubric.yml"),
            "--json",
            "now.json");

    assertThat(said).contains("Two threads take turns", "pass mark of 67.5");
    assertThat(grade(folder.resolve("now.json"))).isEqualTo(grade(result("check-under-rubric")));
  }

  @Test
  void theExampleAssignmentsCompileAndTellRightFromWrong() throws Exception {
    Path rubric = FILES.resolve("assignments/rubric.yml");
    Path wrong =
        FILES.resolve("assignments/sleeping-barber/solutions/wrong/SleepsWithTheMutex.java");

    assertThat(expect(0, folder, "verify", "--rubric", rubric))
        .contains("ThreeSemaphores", "TwoTurnstiles", "OxygenLeads", "NextMoleculeTooSoon");
    expect(
        1,
        folder,
        "check",
        wrong,
        "-a",
        "sleeping-barber",
        "--rubric",
        rubric,
        "--json",
        "now.json");
    assertThat(grade(folder.resolve("now.json"))).isEqualTo(grade(result("check-own-assignment")));
  }

  /** The fixture lacks only {@code syncgrade.jar}, which {@code init} puts back. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStudentsProjectWorksWithTheNewGraderAndKeepsItsOwnFiles() throws Exception {
    Path project = Released.copy("project", folder);
    assertThat(expect(0, folder, "init", "peterson", "counter", "--dir", project))
        .containsOnlyOnce("wrote")
        .contains("wrote syncgrade.jar");
    Files.write(
        project.resolve("src/main/java/MyCounter.java"),
        Files.readAllBytes(FILES.resolve("hand-in/MyCounter.java")));
    String pinned =
        Files.readString(project.resolve(".github/workflows/syncgrade.yml"))
            .replaceFirst("(?s).*--rubric-hash (\\w+).*", "$1");

    assertThat(
            run(
                0,
                project,
                "sh",
                "syncgrade",
                "check",
                "--rubric-hash",
                pinned,
                "--min-score",
                "100"))
        .containsPattern("Total +100/200");
    String repository = "-Dmaven.repo.local=" + System.getProperty("localRepository");
    assertThat(run(1, project, "mvn", "-B", "-o", repository, "test"))
        .contains("counter: 100/100", "peterson: 0/100", "peterson / basics");
  }

  private String run(int exit, Path project, String... command) throws Exception {
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("GITHUB_.*|CI_.*|MAVEN_.*"));
    builder
        .environment()
        .putAll(Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(exit);
    return Files.readString(log);
  }

  /** Returns the fields that make up a grade, by their paths. */
  private static Map<String, String> grade(Path result) throws Exception {
    Map<String, String> fields = new TreeMap<>();
    collect(json(result), "", fields);
    return fields;
  }

  private static void collect(JsonObject members, String path, Map<String, String> fields) {
    GRADE.stream()
        .filter(members::has)
        .forEach(name -> fields.put(path + name, members.get(name).getAsString()));
    for (String list : List.of("assignments", "criteria")) {
      if (members.get(list) instanceof JsonArray items) {
        for (JsonElement item : items) {
          JsonObject part = item.getAsJsonObject();
          collect(part, path + part.get("id").getAsString() + ".", fields);
        }
      }
    }
  }
}
