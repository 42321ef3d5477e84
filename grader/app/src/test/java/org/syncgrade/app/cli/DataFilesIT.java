package org.syncgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;

/** Roster starts a thread for each line of shifts.txt, and two of them race. */
class DataFilesIT {
  private static final Path PROGRAMS =
      Syncgrade.ROOT.resolve("grader/app/src/test/resources/data-files");
  private static final String RUBRIC =
      """
      version: 2
      assigned: [roster]
      budget: 2
      assignments:
        roster:
          program: {main: Roster%s}
      """;

  @TempDir Path folder;

  @Test
  void aHandInsFileReachesItsProgramAndItsReplay() throws Exception {
    copy("Roster.java", "lab/project/src");
    Path shifts = write("lab/project/shifts.txt", "\uFEFF4\r\n6\r\n");

    assertThat(expect(1, "explore", "lab", "--schedules", 50, "--json", "out.json"))
        .contains("hours");
    Files.delete(shifts);
    assertThat(expect(1, "replay", "out.json")).contains("hours");
    assertThat(expect(3, "explore", "lab")).contains("shifts.txt");

    String stored = Files.readString(folder.resolve("out.json"));
    write("later.json", stored.replaceFirst("(\"files\": \\{\\s*\"version\": )1", "$12"));
    expect(2, "replay", "later.json");
  }

  @Test
  void aClassIsJudgedAgainWhenAStudentsOrTheCoursesFileChanges() throws Exception {
    copy("Roster.java", "class/ann");
    write("rubric.yml", RUBRIC.formatted(""));
    write("class/ann/shifts.txt", "4\n");
    assertThat(graded()).doesNotContain("\"fail\"");

    write("class/ann/shifts.txt", "4\n6\n");
    assertThat(graded()).contains("\"fail\"");

    write("rubric.yml", RUBRIC.formatted(", files: data"));
    Path given = write("data/shifts.txt", "4\n");
    assertThat(graded()).doesNotContain("\"fail\"");

    Files.writeString(given, "4\n6\n", UTF_16);
    assertThat(graded()).contains("\"fail\"");
    expect(1, "check", "class/ann");
    expect(0, "package", "gradescope", "--out", "grader.zip");
    try (ZipFile zip = new ZipFile(folder.resolve("grader.zip").toFile())) {
      assertThat(zip.getEntry("data/shifts.txt")).isNotNull();
    }
  }

  @Test
  void aFolderThatCannotServeIsAMistakeInTheRubric() throws Exception {
    write("rubric.yml", RUBRIC.formatted(", files: data"));
    assertThat(expect(2, "list")).contains("no folder");
    write("data/big.txt", "1".repeat(5 << 20));
    assertThat(expect(2, "list")).contains("4 MB");
    write("rubric.yml", RUBRIC.formatted(", files: ../data"));
    assertThat(expect(2, "list")).contains("../data");
  }

  @Test
  void aFileOfTheHandInThatIsTooBigIsRefusedWithTheLimit() throws Exception {
    copy("Roster.java", "lab");
    write("lab/shifts.txt", "1\n".repeat(3 << 20));

    assertThat(expect(3, "explore", "lab")).contains("4 MB", "Roster.java");
  }

  @Test
  void aMenuWhoseInputRunsOutPassesAndIsToldSo() throws Exception {
    write("in.txt", "2\n");

    assertThat(
            expect(
                0,
                "explore",
                PROGRAMS.resolve("Dispatcher.java"),
                "--input",
                "in.txt",
                "--schedules",
                50))
        .contains("The input ran out");
  }

  private String graded() throws Exception {
    expect(0, "grade", "class", "--out", "results");
    return Files.readString(folder.resolve("results/students/ann/result.json"));
  }

  private String expect(int exit, Object... args) throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run(args);
    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  private void copy(String source, String into) throws IOException {
    write(into + "/" + source, Files.readString(PROGRAMS.resolve(source)));
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }
}
