package org.syncgrade.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.syncgrade.app.Syncgrade;

/** Files as release 1.0.0 wrote or read them. They are never edited or written anew. */
final class Released {
  static final Path FILES =
      Syncgrade.ROOT.resolve("grader/app/src/test/resources/released-1.0.0").toAbsolutePath();

  private Released() {}

  static Path result(String name) {
    return FILES.resolve("results/" + name + ".json");
  }

  static Path copy(String name, Path folder) throws IOException {
    PathUtils.copyDirectory(FILES.resolve(name), folder.resolve(name));
    return folder.resolve(name);
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** Runs a command that must end with this code, and returns its output on one line. */
  static String expect(int exit, Path folder, Object... args) throws Exception {
    Syncgrade.Run run = new Syncgrade(folder).run(args);
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    return run.out().replaceAll("\\s+", " ");
  }
}
