package org.syncgrade.app.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.cli.Exit;
import org.syncgrade.app.course.rubric.Assignments;

class VerifyIT {
  private static final Path SOLUTIONS = Syncgrade.ROOT.resolve("reference/solutions");

  @TempDir Path folder;

  @Test
  void rightSolutionsEarnFullMarksAndWrongOnesLoseExactlyWhatTheyName() throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run("verify", "--reference", SOLUTIONS.getParent());

    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(Exit.OK);
    assertThat(run.out().lines()).containsAll(Assignments.ids());
  }

  @Test
  void aSolutionThatBeliesItsLabelIsShownWithTheEvidence() throws Exception {
    put("right/VolatileCounter.java", source("wrong/VolatileCounter.java"));
    put("wrong/UnguardedGet.java", "// loses: progress\n" + source("wrong/UnguardedGet.java"));

    Syncgrade.Run run = new Syncgrade(folder).run("verify", "--assignment", "counter");

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.FALLS_SHORT);
    assertThat(run.out())
        .contains("safety must pass", "count++", "progress must fail", "race-free must pass")
        .contains("Solutions graded: 3. Not as expected: 2.");
  }

  @Test
  void aMutantMustBeCaughtOrListedAndAListedOneMustSurvive() throws Exception {
    // With a volatile count, neither that nor the lock in get() is needed while the other stays.
    put(
        "right/SynchronizedCounter.java",
        source("right/SynchronizedCounter.java").replace("private int", "private volatile int"));
    Files.writeString(
        folder.resolve("reference").resolve(Survivors.FILE_NAME),
        """
        version: 1
        survivors:
          - why: The monitor orders every access.
            mutants:
              counter/SynchronizedCounter:
                - "count: drop volatile"
                - "increment: drop synchronized"
                - "reset: drop synchronized"
        """);

    Syncgrade.Run run = new Syncgrade(folder).run("verify", "-a", "counter", "--mutants");

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.FALLS_SHORT);
    assertThat(run.out())
        .contains("no reason given: counter/SynchronizedCounter get: drop synchronized")
        .contains("fails safety: counter/SynchronizedCounter increment: drop synchronized")
        .contains("no such mutant: counter/SynchronizedCounter reset: drop synchronized")
        .contains("Mutants: 6. Caught: 4. Listed with a reason: 1. Unexplained: 1.");
  }

  @Test
  void outsideACheckoutItSaysWhatIsMissing() throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run("verify");

    assertThat(run.exit()).isEqualTo(Exit.USAGE);
    assertThat(run.err()).contains("--reference");
  }

  private static String source(String path) throws IOException {
    return Files.readString(SOLUTIONS.resolve("counter").resolve(path));
  }

  private void put(String path, String text) throws IOException {
    Path file = folder.resolve("reference/solutions/counter").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
