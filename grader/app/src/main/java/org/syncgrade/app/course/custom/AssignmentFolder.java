package org.syncgrade.app.course.custom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Sha256;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;

/**
 * All of an assignment's folder that students get or that can change a grade. The solutions are no
 * part of it.
 *
 * @param files the text of each, by its path in the folder
 */
public record AssignmentFolder(String id, Map<String, String> files) {
  /** Where the interface is. */
  public static final String API = "api/";

  /** Where the checks are. */
  public static final String CHECKS = "checks/";

  /** Where the starter is. */
  public static final String STARTER = "starter/";

  private static final int MAX_BYTES = 1 << 20;

  /** Reads a folder, in any of the encodings that editors save. */
  public static AssignmentFolder read(String id, Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String part : List.of(API, CHECKS, STARTER)) {
      if (Files.isDirectory(folder.resolve(part))) {
        addSources(folder.resolve(part), part, files);
      }
    }
    for (Language language : Language.values()) {
      Path handout = folder.resolve(handoutPath(language));
      if (Files.isRegularFile(handout)) {
        files.put(handoutPath(language), text(handout));
      }
    }
    return new AssignmentFolder(id, files);
  }

  /** Returns the path of an assignment's starter. */
  public static String starterPath(Assignment<?> assignment) {
    return STARTER + assignment.starterClass() + ".java";
  }

  /** Returns the path of a handout. */
  public static String handoutPath(Language language) {
    return "handout." + language.id() + ".md";
  }

  /** Returns the SHA-256 of the paths and texts. Line ends and encodings do not change it. */
  public String hash() {
    StringBuilder listing = new StringBuilder();
    new TreeMap<>(files)
        .forEach(
            (path, text) -> listing.append(Sha256.hex(text)).append(' ').append(path).append('\n'));
    return Sha256.hex(listing.toString());
  }

  /** Returns the sources of one part, such as {@link #API}, in the order of their paths. */
  public List<SourceFile> sources(String part) {
    return new TreeMap<>(files)
        .entrySet().stream()
            .filter(file -> file.getKey().startsWith(part))
            .map(file -> new SourceFile(file.getKey(), file.getValue()))
            .toList();
  }

  private static void addSources(Path folder, String prefix, Map<String, String> files)
      throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.filter(it -> !FileNames.of(it).startsWith(".")).toList()) {
        String path = prefix + FileNames.of(child);
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          addSources(child, path + "/", files);
        } else if (path.endsWith(".java")) {
          files.put(path, text(child));
        }
      }
    }
  }

  private static String text(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new UsageException("own.too-large", file, MAX_BYTES >> 20);
    }
    return TextDecoder.text(Files.readAllBytes(file)).replaceAll("\r\n?", "\n");
  }
}
