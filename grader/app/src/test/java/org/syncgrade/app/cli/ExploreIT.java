package org.syncgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.judge.verdict.Verdict;

/** Whole programs, through the built jar: on their own, and as a class's homework. */
class ExploreIT {
  private static final Path PROGRAMS =
      Syncgrade.ROOT.resolve("grader/app/src/test/resources/programs").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void eachKindIsFoundWrittenDownAndReplayedInEitherLanguage() throws Exception {
    Syncgrade.Run run =
        expect(
            1,
            "explore",
            PROGRAMS,
            "--main",
            "Deadlocks",
            "--json",
            "out.json",
            "--html",
            "out.html");

    assertThat(run.out())
        .containsPattern("deadlock +1 found")
        .containsPattern("exception +none found")
        .contains("孔子");
    JsonObject json = json("out.json");
    assertThat(json.get("schema").getAsInt()).isEqualTo(1);
    assertThat(json.get("schedules").getAsLong()).isPositive();
    assertThat(json.get("exhaustive").getAsJsonPrimitive().isBoolean()).isTrue();
    JsonObject finding = json.getAsJsonArray("findings").get(0).getAsJsonObject();
    assertThat(finding.get("kind").getAsString()).isEqualTo("deadlock");
    assertThat(finding.get("message").getAsString()).contains("Plato");
    assertThat(finding.getAsJsonArray("trace").get(0).getAsJsonObject().keySet())
        .contains("thread", "file", "line", "text");
    assertThat(folder.resolve("out.html"))
        .content(UTF_8)
        .contains("class=\"player\"", "class=\"graph\"");
    assertThat(expect(1, "replay", "out.json", "--lang", "zh").out()).contains("死锁", "Plato");
  }

  @Test
  void argumentsAndInputReachTheProgramAndKindsCanBeLeftOut() throws Exception {
    Files.writeString(folder.resolve("in.txt"), "3 4\n");
    Path adder = PROGRAMS.resolve("Adder.java");

    expect(0, "explore", adder, "--input", "in.txt", "--", "7");
    assertThat(expect(1, "explore", adder, "--input", "in.txt", "--", "-8").out())
        .contains("the sum is 7");
    assertThat(
            expect(
                    0,
                    "explore",
                    adder,
                    "--kinds",
                    "deadlock",
                    "--strategy",
                    "random",
                    "--schedules",
                    "5")
                .out())
        .doesNotContain("exception ");
  }

  @Test
  void whatCannotBeControlledIsNamedWithItsLine() throws Exception {
    Syncgrade.Run run =
        expect(3, "explore", PROGRAMS.resolve("OpensASocket.java"), "--json", "out.json");

    assertThat(run.out()).contains("OpensASocket.java:5", "Socket");
    assertThat(json("out.json").get("verdict").getAsString()).isEqualTo("inconclusive");
  }

  @Test
  void aWrongCallNamesItsCause() throws Exception {
    assertThat(expect(2, "explore", PROGRAMS).err()).contains("lab.Adder", "Deadlocks", "--main");
    assertThat(expect(2, "explore", "A.java", "B.java").err()).contains("takes one path");
    assertThat(expect(2, "explore", PROGRAMS, "--kinds", "race").err()).contains("data-race");
  }

  @Test
  void aRubricAloneMakesThemHomework() throws Exception {
    Files.writeString(
        folder.resolve("rubric.yml"),
        """
        assigned: [lab-3]
        assignments:
          lab-3:
            title: Sums
            program: {arguments: 7, input: 3 4}
            criteria: {deadlock: 40, livelock: 10, exception: 30, data-race: 20}
        """);
    for (String program : List.of("Adder", "Deadlocks", "OpensASocket")) {
      Path own = Files.createDirectories(folder.resolve("class").resolve(program));
      Files.copy(PROGRAMS.resolve(program + ".java"), own.resolve(program + ".java"));
    }

    Files.copy(PROGRAMS.resolve("TriesAMutex.java"), folder.resolve("class/unrelated.java"));
    Files.copy(PROGRAMS.resolveSibling("idle/Idle.java"), folder.resolve("class/idle.java"));

    Syncgrade.Run run = expect(3, "grade", "class", "--out", "out", "--jobs", "1");

    assertThat(run.out()).contains("idle: The program never started a thread");
    assertThat(run.err().lines().filter(line -> line.contains("5/5"))).hasSize(1);
    assertThat(result("unrelated").status()).isEqualTo(Status.MISSING);

    assertThat(result("Adder").score()).isEqualTo(100);
    assertThat(result("Deadlocks").score()).isEqualTo(60);
    assertThat(result("OpensASocket").status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(result("OpensASocket").criteria())
        .hasSize(4)
        .allMatch(it -> it.verdict() == Verdict.INCONCLUSIVE);
    assertThat(folder.resolve("out/students/Deadlocks/feedback.html"))
        .content(UTF_8)
        .contains("Sums", "class=\"graph\"");
    Files.delete(folder.resolve("rubric.yml"));
    assertThat(expect(1, "replay", "out/students/Deadlocks/result.json").out())
        .contains("lab-3  deadlock", "fails again");
  }

  @Test
  void aProgramIsScoredOnItsOutputAndMustStartAThread() throws Exception {
    Files.writeString(
        folder.resolve("rubric.yml"),
        """
        version: 2
        assigned: [in-turn]
        assignments:
          in-turn:
            program:
              main: InTurn
              output: {matches: '(A\\nB\\nC\\n){5}'}
        """);
    for (String student : List.of("right", "hasty")) {
      Path own = Files.createDirectories(folder.resolve("class").resolve(student));
      Files.copy(
          PROGRAMS.resolveSibling("in-turn/" + student + "/InTurn.java"),
          own.resolve("InTurn.java"));
    }
    Files.copy(PROGRAMS.resolveSibling("idle/Idle.java"), folder.resolve("class/idle.java"));

    expect(0, "grade", "class", "--out", "out", "--jobs", "1");

    assertThat(result("right").score()).isEqualTo(100);
    assertThat(result("hasty").score()).isEqualTo(50);
    assertThat(result("idle").score()).isZero();
    Files.delete(folder.resolve("rubric.yml"));
    assertThat(expect(1, "replay", "out/students/hasty/result.json").out())
        .contains("fails again", "of the output is", "prints \"B\"");
  }

  private AssignmentResult result(String student) throws IOException {
    return ResultFile.read(folder.resolve("out/students").resolve(student).resolve("result.json"))
        .assignments()
        .get(0);
  }

  private JsonObject json(String file) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(file))).getAsJsonObject();
  }

  private Syncgrade.Run expect(int exit, Object... args) throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run(args);
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    return run;
  }
}
