package org.syncgrade.app.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.encoding.FileNames;

/** Gives a student's files places below one folder, whatever their names. */
public final class SafePaths {
  /** Deeper folders are left out of a path, so that it stays within every system's limit. */
  private static final int MAX_FOLDERS = 10;

  private static final Pattern EXTENSION = Pattern.compile("(?s)(.+?)(\\.[A-Za-z0-9]{1,8})");

  private final Path root;
  private final Map<Path, Set<String>> taken = new HashMap<>();
  private final Map<List<String>, Path> folders = new HashMap<>();

  /** Prepares to fill {@code root}. */
  public SafePaths(Path root) {
    this.root = root;
  }

  /** Makes the folders for a path with {@code /} between its names, and returns an unused file. */
  public Path place(String path) throws IOException {
    List<String> names = List.of(path.split("/", -1));
    Path folder = root;
    for (int depth = 1; depth < Math.min(names.size(), MAX_FOLDERS + 1); depth++) {
      Path parent = folder;
      folder =
          folders.computeIfAbsent(
              names.subList(0, depth), key -> child(parent, key.get(key.size() - 1), ""));
    }
    Files.createDirectories(folder);
    String name = names.get(names.size() - 1);
    Matcher parts = EXTENSION.matcher(name);
    return parts.matches()
        ? child(folder, parts.group(1), parts.group(2))
        : child(folder, name, "");
  }

  private Path child(Path folder, String name, String extension) {
    return FileNames.resolve(
        folder,
        FileNames.safe(name, extension, taken.computeIfAbsent(folder, unused -> new HashSet<>())));
  }
}
