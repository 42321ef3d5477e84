package org.syncgrade.app.intake.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;

/** Each archive holds a right counter, and is named after the dictionary that it declares. */
class DictionariesIT {
  private static final Path ARCHIVES =
      Syncgrade.ROOT.resolve("grader/app/src/test/resources/org/syncgrade/app/intake/dictionaries");
  private static final List<String> LARGE =
      List.of("128MiB.tar.xz", "128MiB.7z", "128MiB.zip", "256MiB.7z");
  private static final List<String> PAST_THE_LIMIT =
      List.of("512MiB.tar.xz", "512MiB.7z", "512MiB.zip");
  private static final String FULL_MARKS = "\"score\": 100";

  @TempDir Path folder;

  @Test
  void onASmallMachineOnlyTheHandInsThatDoNotFitAreRefused() throws Exception {
    Map<String, String> results = grade("-XX:MaxRAM=512m");

    assertThat(results.remove("MyCounter.java")).contains(FULL_MARKS);
    assertThat(results.remove("64MiB.7z")).contains(FULL_MARKS);
    assertThat(results.values())
        .hasSize(LARGE.size() + PAST_THE_LIMIT.size())
        .allSatisfy(
            result ->
                assertThat(result)
                    .contains("\"refused\"")
                    .containsPattern("this machine, where the limit is \\d+ MiB"));
  }

  @Test
  void withMemoryToSpareOnlyThosePastTheLimitAreRefused() throws Exception {
    Map<String, String> results = grade("-Xmx600m");

    LARGE.forEach(name -> assertThat(results.get(name)).as(name).contains(FULL_MARKS));
    PAST_THE_LIMIT.forEach(
        name ->
            assertThat(results.get(name))
                .as(name)
                .contains("\"refused\"", "larger than the limit of 256 MiB"));
  }

  /** Returns the text of each file's result. */
  private Map<String, String> grade(String memory) throws Exception {
    Map<String, String> students = new TreeMap<>();
    for (String name : ARCHIVES.toFile().list()) {
      String student = "sample" + (char) ('a' + students.size());
      students.put(name, student);
      Files.copy(
          ARCHIVES.resolve(name),
          Files.createDirectories(folder.resolve("class/" + student)).resolve(name));
    }
    Files.writeString(
        folder.resolve("rubric.yml"),
        "{assigned: [counter], budget: 5%, defaults: {criteria: {linearizable: off, stress: off}}}");
    Syncgrade.Run run =
        new Syncgrade(folder)
            .withJavaOption("-XX:+UseSerialGC")
            .withJavaOption(memory)
            .run("grade", "class", "--out", "out", "--jobs", 2);
    assertThat(run.exit()).as(run.toString()).isZero();
    Map<String, String> results = new TreeMap<>();
    for (Map.Entry<String, String> student : students.entrySet()) {
      results.put(
          student.getKey(),
          Files.readString(folder.resolve("out/students/" + student.getValue() + "/result.json")));
    }
    return results;
  }
}
