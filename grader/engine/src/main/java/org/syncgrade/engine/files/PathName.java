package org.syncgrade.engine.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The one kind of {@link Path}. */
record PathName(String text) implements Path {
  private static final Pattern SLASHES = Pattern.compile("[/\\\\]+");

  /** Returns a name with single slashes, and none at its end. */
  static String tidy(String name) {
    String text = SLASHES.matcher(name).replaceAll("/");
    return text.length() > 1 && text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
  }

  /** Returns the names in a path. The empty path has one, which is empty. */
  static List<String> namesIn(Path path) {
    String text = path.toString();
    return text.equals("/")
        ? List.of()
        : List.of(text.substring(isRooted(path) ? 1 : 0).split("/", -1));
  }

  static boolean isRooted(Path path) {
    return path.toString().startsWith("/");
  }

  /** Returns the names without "." and, where that can be done, without "..". */
  static List<String> normalNamesIn(Path path) {
    List<String> kept = new ArrayList<>();
    for (String name : namesIn(path)) {
      boolean up = name.equals("..");
      if (up && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
        kept.remove(kept.size() - 1);
      } else if (!name.equals(".") && !name.isEmpty() && !(up && isRooted(path))) {
        kept.add(name);
      }
    }
    return kept;
  }

  static Path join(boolean rooted, List<String> names) {
    return new PathName((rooted ? "/" : "") + String.join("/", names));
  }

  @Override
  public String toString() {
    return text;
  }
}
