package org.syncgrade.app.worker.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.judge.verdict.Verdict;

/**
 * Grades the cases of {@code expected.tsv}. Each has one result on every JDK that is new enough.
 */
class StudentJavaIT {
  static final Path CASES = Syncgrade.ROOT.resolve("grader/app/src/test/resources/java");

  @TempDir static Path folder;

  @TestFactory
  List<DynamicTest> onTheJdkOfTheBuild() throws Exception {
    return graded(Path.of(System.getProperty("java.home")), "own");
  }

  @TestFactory
  List<DynamicTest> onJdk25() throws Exception {
    return graded(Syncgrade.jdk25(), "newest");
  }

  @Test
  void theTableOfNewerApiIsWhatTheCompilerRecords() throws Exception {
    Path listed = folder.resolve("newer-api.txt");
    Process lister =
        new ProcessBuilder(
                Syncgrade.jdk25().resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED",
                CASES.resolve("ListNewerApi.java").toString())
            .redirectErrorStream(true)
            .redirectOutput(listed.toFile())
            .start();

    assertThat(lister.waitFor()).isZero();
    assertThat(NewerApi.class.getResourceAsStream("newer-api.txt"))
        .hasContent(Files.readString(listed));
  }

  @Test
  void theCrossChecksRunJava25Too() throws Exception {
    Syncgrade.Run run =
        new Syncgrade(Files.createDirectory(folder.resolve("whole")))
            .on(Syncgrade.jdk25())
            .run("check", CASES.resolve("counters/pattern-switch"), "-a", "counter");

    assertThat(run.exit()).as(run.out()).isZero();
  }

  @Test
  void buildersAndFuturesAnswerAsThoseOfJdk25() throws Exception {
    Path program = CASES.resolve("Builders.java");
    Path printed = folder.resolve("transcripts.txt");
    String java = Syncgrade.jdk25().resolve("bin/java").toString();
    Process real =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", program.toString())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    assertThat(real.waitFor()).isZero();
    List<Object> command = new ArrayList<>(List.of("explore", program, "--"));
    command.addAll(Files.readAllLines(printed));

    Syncgrade.Run run =
        new Syncgrade(Files.createDirectory(folder.resolve("builders")))
            .on(Syncgrade.jdk25())
            .run(command.toArray());

    assertThat(command).hasSize(3 + 24);
    assertThat(run.exit()).as(run.out()).isZero();
  }

  private static List<DynamicTest> graded(Path jdk, String name) throws Exception {
    Path work = Files.createDirectory(folder.resolve(name));
    int feature = Syncgrade.featureOf(jdk);
    List<String> lists = new ArrayList<>();
    for (String kind : List.of("counters", "programs")) {
      Path rubric = CASES.resolve(kind + ".yml");
      lists.add(
          new Syncgrade(work)
              .on(jdk)
              .run("grade", CASES.resolve(kind), "--rubric", rubric, "--out", kind, "--jobs", 1)
              .out());
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (String line :
        Files.readAllLines(CASES.resolve("expected.tsv")).stream().skip(1).toList()) {
      String[] row = (line + "\t").split("\t", -1);
      int needed = Integer.parseInt(row[1]);
      tests.add(
          dynamicTest(
              row[0],
              () -> {
                if (needed > feature) {
                  expect(work, row[0], "needs-review", "needs JDK " + needed + " or later");
                } else {
                  expect(work, row[0], row[2], row[3]);
                }
              }));
    }
    tests.add(
        dynamicTest(
            "the commonest cause heads the compile errors",
            () ->
                assertThat(lists.get(0).replaceAll("\\s+", " "))
                    .containsPattern(
                        "Does not compile, by cause 4 of \\d+ students: The package"
                            + " edu.sample.steps is missing.{0,100} missing-library, missing-library-on-demand")
                    .containsPattern(
                        "cannot find symbol: variable cont (newer-with-typo, )?typo")));
    return tests;
  }

  private static void expect(Path work, String path, String outcome, String says)
      throws IOException {
    String[] names = path.split("/", -1);
    AssignmentResult result =
        ResultFile.read(ClassOutcome.resultFile(work.resolve(names[0]), names[1]))
            .assignments()
            .get(0);
    List<CriterionResult> open =
        result.criteria().stream().filter(it -> it.verdict() != Verdict.PASS).toList();
    String said =
        Stream.of(
                Stream.of(result.message()),
                result.hints().stream(),
                open.stream().map(CriterionResult::message))
            .flatMap(messages -> messages)
            .filter(Objects::nonNull)
            .map(Messages.in(Language.EN)::text)
            .collect(Collectors.joining("\n"));
    String graded = open.isEmpty() ? "pass" : open.get(0).id().id();

    assertThat(result.status() == Status.GRADED ? graded : result.status().id())
        .as(said)
        .isEqualTo(outcome);
    assertThat(said).contains(says);
  }
}
