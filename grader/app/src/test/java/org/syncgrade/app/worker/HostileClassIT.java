package org.syncgrade.app.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.cli.Exit;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;

/** Grades one class of runaways among ordinary students, with the sandbox off. */
class HostileClassIT {
  private static final Path SOURCES = Path.of("src/test/resources/org/syncgrade/app/hostile");
  private static final String FORMULA = "=1+1";

  @TempDir static Path folder;
  private static ServerSocket listener;
  private static Syncgrade syncgrade;
  private static Syncgrade.Run run;

  @BeforeAll
  static void gradeTheClassAndKillOneWorker() throws Exception {
    listener = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    String marker = folder.resolve("marker").toString().replace("\\", "\\\\");
    try (Stream<Path> students = Files.list(SOURCES)) {
      for (Path student : students.toList()) {
        handIn(
            student.getFileName().toString(),
            source(student.getFileName().toString())
                .replace("@MARKER@", marker)
                .replace("@PORT@", String.valueOf(listener.getLocalPort())));
      }
    }
    String nested = "(".repeat(400_000) + "value" + ")".repeat(400_000);
    handIn("compiler-crash", source("good").replace("return value", "return " + nested));
    handIn(FORMULA, source("good"));
    Files.writeString(folder.resolve("rubric.yml"), "assigned: [counter]\n");

    syncgrade = new Syncgrade(folder);
    Process grader =
        syncgrade.start("grade", "class", "--out", "out", "--jobs", 2, "--sandbox", "off");
    workerOf(grader).destroyForcibly();
    run = syncgrade.finish(grader);
  }

  @AfterAll
  static void closeTheListener() throws IOException {
    listener.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "good                | GRADED       | 100 | exhaustive",
        "left-over-main      | GRADED       | 100 | exhaustive",
        "sleeps-a-year       | GRADED       | 100 | exhaustive",
        "endless-loop        | GRADED       | 0   | for ever",
        "endless-constructor | GRADED       | 0   | never ends",
        "endless-initialiser | GRADED       | 0   | never ends",
        "catches-throwable   | GRADED       | 0   | for ever",
        "prints              | GRADED       | 0   | for ever",
        "recursion           | GRADED       | 0   | StackOverflowError",
        "allocates           | GRADED       | 0   | The heap cap",
        "starts-threads      | GRADED       | 0   | uses java.lang.Thread.start",
        "exits               | GRADED       | 0   | called System.exit",
        "writes-a-file       | GRADED       | 0   | new java.io.FileOutputStream",
        "connects            | GRADED       | 0   | new java.net.Socket",
        "graders-package     | GRADED       | 0   | reserved package",
        "java-package        | GRADED       | 0   | reserved package",
        "forges-results      | GRADED       | 0   | had to return",
        "long-jdk-call       | NEEDS_REVIEW | 0   | MyCounter.java:8 spent seconds",
        "slow-jdk-calls      | GRADED       | 0   | for ever"
      })
  void eachGetsAClearResult(String student, Status status, double score, String words)
      throws IOException {
    assertThat(resultOf(student)).content().contains(words);
    assertThat(answerIn(resultOf(student)).status()).isEqualTo(status);
    assertThat(answerIn(resultOf(student)).score()).isEqualTo(score);
  }

  /** Whether the compiler runs out of memory before it is stopped depends on the JDK. */
  @ParameterizedTest
  @CsvSource({"compiler-crawl", "compiler-crash"})
  void aSourceThatDefeatsTheCompilerSaysWhatStoppedIt(String student) throws IOException {
    AssignmentResult answer = answerIn(resultOf(student));

    assertThat(answer.status() + " " + answer.message().key())
        .isIn("REFUSED answer.compiler-crash", "NEEDS_REVIEW sandbox.stalled.compiler");
  }

  @ParameterizedTest
  @CsvSource({"good", "racy"})
  void anOrdinaryStudentGetsTheResultThatTheyGetAlone(String student, @TempDir Path alone)
      throws Exception {
    Path handIn = folder.resolve("class").resolve(student);
    new Syncgrade(alone).run("check", handIn, "-a", "counter", "--json", "result.json");

    assertThat(answerIn(resultOf(student)).criteria())
        .isNotEmpty()
        .isEqualTo(answerIn(alone.resolve("result.json")).criteria());
  }

  @Test
  void theBatchEndsAndLeavesNothingBehind() throws IOException {
    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.UNDECIDED);
    assertThat(run.out()).contains("no sandbox (switched off)");
    assertThat(folder.resolve("marker")).doesNotExist();
    listener.setSoTimeout(1);
    assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    assertThat(workersUsing(syncgrade.temporary())).isEmpty();
    assertThat(syncgrade.temporary()).isEmptyDirectory();
  }

  @Test
  void studentTextStaysText(@TempDir Path own) throws Exception {
    Syncgrade.Run check =
        new Syncgrade(own)
            .with("GITHUB_ACTIONS", "true")
            .with("GITHUB_STEP_SUMMARY", own.resolve("summary.md").toString())
            .run(
                "check",
                folder.resolve("class/markup"),
                "--html",
                "a.html",
                "--junit-xml",
                "a.xml");

    assertThat(check.out() + run.out()).contains("<script>x").doesNotContain("\033", "\007", "\0");
    assertThat(check.out().lines()).noneMatch(line -> line.strip().startsWith("::error::"));
    assertThat(own.resolve("a.html")).content().contains("forged").doesNotContain("<script>x");
    assertThat(folder.resolve("out/index.html")).content().doesNotContain("<script>x");
    assertThat(Files.readAllLines(own.resolve("summary.md")))
        .filteredOn(line -> !line.startsWith("    "))
        .noneMatch(line -> line.contains("<script>") || line.contains("![i](u)"));
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(own.resolve("a.xml").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<script>x</script>]]>");
    assertThat(folder.resolve("out/grades.csv"))
        .content()
        .contains("1+1")
        .doesNotContainPattern("(?m)(^|,)\"?=");
  }

  @ParameterizedTest
  @CsvSource({"auto", "off"})
  void workersDieWithAParentThatIsKilledOutright(String sandbox, @TempDir Path own)
      throws Exception {
    Syncgrade doomed = new Syncgrade(own);
    Process parent =
        doomed.start("check", folder.resolve("class/long-jdk-call"), "--sandbox", sandbox);
    // The first verdict shows that the worker is up, and about to run the endless call.
    while (!Files.readString(own.resolve("stdout.txt")).contains("allowed-api")) {
      assertThat(parent.waitFor(50, TimeUnit.MILLISECONDS)).isFalse();
    }
    List<ProcessHandle> workers = parent.descendants().toList();
    parent.destroyForcibly().waitFor();

    assertThat(workers).isNotEmpty();
    // An orphan that nobody reaps counts as alive, but it no longer has a command.
    for (int poll = 0; workers.stream().anyMatch(it -> it.info().command().isPresent()); poll++) {
      assertThat(poll).isLessThan(2400);
      Thread.sleep(50);
    }
    assertThat(doomed.temporary()).isEmptyDirectory();
  }

  @Test
  void aRequiredSandboxThatIsMissingStopsTheRun(@TempDir Path own) throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));

    Syncgrade.Run refused =
        new Syncgrade(own)
            .with("PATH", own.toString())
            .run("grade", folder.resolve("class"), "--out", "out", "--sandbox", "required");

    assertThat(refused.exit()).isEqualTo(Exit.UNDECIDED);
    assertThat(refused.err()).contains("bubblewrap (bwrap) is not on the PATH");
    assertThat(own.resolve("out")).doesNotExist();
  }

  @Test
  void aReplayCanRequireTheSandboxToo(@TempDir Path own) throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));

    Syncgrade.Run refused =
        new Syncgrade(own)
            .with("PATH", own.toString())
            .run("replay", resultOf("racy"), "--sandbox", "required");

    assertThat(refused.exit()).isEqualTo(Exit.UNDECIDED);
    assertThat(refused.err()).contains("bubblewrap (bwrap) is not on the PATH");
    assertThat(refused.out()).isEmpty();
  }

  private static String source(String student) throws IOException {
    return Files.readString(SOURCES.resolve(student).resolve("MyCounter.java"));
  }

  private static void handIn(String student, String source) throws IOException {
    Path own = Files.createDirectories(folder.resolve("class").resolve(student));
    Files.writeString(own.resolve("MyCounter.java"), source);
  }

  private static Path resultOf(String student) {
    return folder.resolve("out/students").resolve(student).resolve("result.json");
  }

  private static AssignmentResult answerIn(Path resultFile) throws IOException {
    return ResultFile.read(resultFile).assignments().get(0);
  }

  private static ProcessHandle workerOf(Process grader) throws InterruptedException {
    while (true) {
      assertThat(grader.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
      Optional<ProcessHandle> worker = workersUsing(syncgrade.temporary()).stream().findFirst();
      if (worker.isPresent() && grader.descendants().anyMatch(worker.get()::equals)) {
        return worker.get();
      }
    }
  }

  private static List<ProcessHandle> workersUsing(Path temporary) {
    String option = "-Dsyncgrade.classes=" + temporary;
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(option))
        .toList();
  }
}
