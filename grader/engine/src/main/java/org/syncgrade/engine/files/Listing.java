package org.syncgrade.engine.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.syncgrade.engine.model.Disk;

/** The paths in a folder when it was opened. */
record Listing(List<Path> paths) implements DirectoryStream<Path> {
  static Listing of(Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String name : Disk.current().list(folder.toString())) {
      if (filter.accept(folder.resolve(name))) {
        paths.add(folder.resolve(name));
      }
    }
    return new Listing(paths);
  }

  /** Adds a path and all under it, each folder before what it holds. */
  static List<Path> walk(Path start, int depth, List<Path> found) throws IOException {
    found.add(start);
    if (Disk.current().get(start.toString()).isFolder() && depth > 0) {
      for (Path path : of(start, any -> true)) {
        walk(path, depth - 1, found);
      }
    }
    return found;
  }

  /** Translates a pattern such as {@code *.{txt,csv}}. */
  static Pattern glob(String glob) {
    StringBuilder regex = new StringBuilder();
    boolean inGroup = false;
    for (int i = 0; i < glob.length(); i++) {
      char next = glob.charAt(i);
      inGroup = next == '{' || (inGroup && next != '}');
      int close = glob.indexOf(']', i);
      if (next == '[' && close > i) {
        regex.append(glob.substring(i, close + 1).replace("[^", "[\\^").replace("[!", "[^"));
        i = close;
      } else if (next == '\\' && i + 1 < glob.length()) {
        regex.append(Pattern.quote(String.valueOf(glob.charAt(++i))));
      } else {
        regex.append(
            switch (next) {
              case '*' -> ".*";
              case '?' -> ".";
              case '{' -> "(?:";
              case '}' -> ")";
              default -> next == ',' && inGroup ? "|" : Pattern.quote(String.valueOf(next));
            });
      }
    }
    return Pattern.compile(regex.toString());
  }

  @Override
  public Iterator<Path> iterator() {
    return Collections.unmodifiableList(paths).iterator();
  }

  @Override
  public void close() {}
}
