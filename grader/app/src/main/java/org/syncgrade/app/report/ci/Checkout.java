package org.syncgrade.app.report.ci;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Turns paths in a hand-in into the paths that a CI system links to.
 *
 * @param root the top of the repository
 * @param submission the file, folder or archive that was graded
 */
public record Checkout(Path root, Path submission) {
  /** Finds the repository from what GitHub and GitLab set, else takes the current folder. */
  public static Checkout of(Path submission, Map<String, String> environment) {
    return new Checkout(
        Path.of(
            environment.getOrDefault(
                "GITHUB_WORKSPACE", environment.getOrDefault("CI_PROJECT_DIR", ""))),
        submission);
  }

  /** Returns nothing for a source that is no file of its own, such as one inside an archive. */
  Optional<String> locate(String path) {
    try {
      Path file =
          Files.isDirectory(submission)
              ? submission.resolve(path)
              : submission.resolveSibling(path);
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      Path relative =
          root.toAbsolutePath().normalize().relativize(file.toAbsolutePath().normalize());
      return Optional.of(relative.toString().replace(File.separatorChar, '/'));
    } catch (IllegalArgumentException notAPathHere) {
      return Optional.empty();
    }
  }
}
