package org.syncgrade.app.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AtomicFile;

/** Runs the autograder in a folder tree like Gradescope's {@code /autograder}. */
@DisabledOnOs(OS.WINDOWS)
class GradescopeIT {
  @TempDir Path folder;
  private Path root;

  private void install(Object... options) throws Exception {
    Files.writeString(
        folder.resolve("rubric.yml"),
        "assigned: [peterson]\ndefaults: {visibility: {race-free: after_published}}");
    Object[] command =
        Stream.concat(Stream.of("package", "gradescope"), Stream.of(options)).toArray();
    assertThat(new Syncgrade(folder).run(command).out()).contains("autograder.zip");
    root = folder.resolve("autograder");
    Archives.unpack(folder.resolve("autograder.zip"), root.resolve("source"));
    new Shell(root)
        .expect(
            0, "bash -n source/setup.sh; cp -p source/run_autograder .; mkdir submission results");
  }

  private JsonObject run(Map<String, String> environment) throws Exception {
    new Shell(root, environment).expect(0, "rm -f results/*; ./run_autograder");
    return JsonParser.parseString(Files.readString(root.resolve("results/results.json")))
        .getAsJsonObject();
  }

  private static void assertUnfinished(JsonObject results) {
    assertThat(results.get("score").getAsDouble()).isZero();
    assertThat(results.get("output").getAsString()).contains("did not finish", "not your fault");
  }

  @Test
  void itGradesByItsOwnRubricAndNeverTheStudents() throws Exception {
    install();
    assertThat(Archives.read(root.resolve("source/syncgrade.jar"), "org/syncgrade/demos"))
        .isEmpty();
    JsonObject empty = run(Map.of());
    assertThat(empty.get("score").getAsDouble()).isZero();
    assertThat(empty.get("tests").toString())
        .contains("peterson / submission", "\"max_score\":100");

    Homework.withoutVolatile(root.resolve("submission/my lab"));
    Files.writeString(root.resolve("submission/rubric.yml"), "defaults: {points: 1000}");
    JsonObject results = run(Map.of());
    assertThat(results.get("score").getAsDouble()).isStrictlyBetween(50.0, 100.0);
    assertThat(results.getAsJsonArray("tests").asList())
        .map(JsonElement::getAsJsonObject)
        .filteredOn(test -> test.get("name").getAsString().equals("peterson / race-free"))
        .singleElement()
        .asString()
        .contains("\"failed\"", "after_published", "MyPeterson.java");
  }

  @Test
  void thereIsAResultWithoutJavaAndWithADamagedJar() throws Exception {
    install();
    assertUnfinished(run(Map.of("JAVA_HOME", folder.toString())));
    Files.writeString(root.resolve("source/syncgrade.jar"), "damaged");
    assertUnfinished(run(Map.of()));
  }

  @Test
  void thereIsAResultWhenTheTimeRunsOut() throws Exception {
    install("--timeout", 1);
    Path java = folder.resolve("bin/java");
    AtomicFile.write(java, "#!/bin/sh\nexec sleep 3600\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertUnfinished(run(Map.of("JAVA_HOME", folder.toString())));
  }
}
