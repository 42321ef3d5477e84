package org.syncgrade.app.worker.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;

/** The examples of {@code docs/authoring.md}. */
class GuideIT {
  private static final Pattern LISTING =
      Pattern.compile("(?ms)^`([^`\n]+)`:\n\n```\\w+\n(.*?)^```$");
  private static final Path EXAMPLES = Syncgrade.ROOT.resolve("docs/examples").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void theBarberWorksAsWrittenInTheGuide() throws Exception {
    Syncgrade syncgrade = new Syncgrade(folder);
    assertThat(syncgrade.run("new", "sleeping-barber").exit()).isZero();
    Path barber = folder.resolve("sleeping-barber");
    try (Stream<Path> files = Files.walk(barber)) {
      for (Path scaffold : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        Files.delete(scaffold);
      }
    }
    String guide = Files.readString(Syncgrade.ROOT.resolve("docs/authoring.md"));
    for (MatchResult listing : LISTING.matcher(guide).results().toList()) {
      assertThat(EXAMPLES.resolve("sleeping-barber").resolve(listing.group(1)))
          .content(UTF_8)
          .isEqualTo(listing.group(2));
      Files.writeString(barber.resolve(listing.group(1)), listing.group(2));
    }

    Syncgrade.Run run = syncgrade.run("verify", "--mutants");

    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.out()).contains("ThreeSemaphores", "Listed with a reason: 2. Unexplained: 0.");
    assertThat(Files.readAllLines(barber.resolve("checks/BarberChecks.java"))).hasSizeLessThan(61);
  }

  @Test
  void everyExampleTellsItsRightSolutionsFromItsWrongOnes() throws Exception {
    Syncgrade.Run run =
        new Syncgrade(folder).run("verify", "--rubric", EXAMPLES.resolve("rubric.yml"));

    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.out().lines()).contains("sleeping-barber", "barrier", "h2o");
  }
}
