package org.syncgrade.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The disk as each execution finds it. It never changes, so all executions share it. */
public final class GivenFiles {
  static final String HOME = "/home/student";

  /** The program's working folder. */
  public static final String WORKING = HOME + "/program";

  /** The folder for temporary files. */
  public static final String TEMPORARY = "/tmp";

  /** A disk with folders only. */
  public static final GivenFiles NONE = new GivenFiles(Map.of());

  /**
   * What a file holds.
   *
   * @param bytes null if they were too many to bring along
   * @param charset what it was saved in
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes them.
  public record Content(byte @Nullable [] bytes, Charset charset) {}

  /**
   * A file, or a folder if it has no content.
   *
   * @param number tells it from all others, and so stands for its bytes in a fingerprint
   */
  record Entry(int number, @Nullable Content content) {
    byte @Nullable [] bytes() {
      return content == null ? null : content.bytes();
    }

    Charset charset() {
      return content == null ? UTF_8 : content.charset();
    }

    boolean tooBig() {
      return content != null && content.bytes() == null;
    }
  }

  final NavigableMap<String, Entry> entries = new TreeMap<>();

  /** Lays out files, whose paths start in the working folder. */
  public GivenFiles(Map<String, Content> files) {
    add(WORKING, null);
    add(TEMPORARY, null);
    new TreeMap<>(files).forEach((path, content) -> add(Disk.locate(path), content));
  }

  /**
   * Returns the one file that a path of the student's own computer must mean, or null. That
   * computer may ignore case, and has the file in a folder that does not exist here.
   */
  @Nullable String meantBy(String path, boolean inAnyFolder) {
    String wanted = inAnyFolder ? path.substring(path.lastIndexOf('/')) : path;
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().content() != null)
        .map(Map.Entry::getKey)
        .filter(
            key ->
                key.regionMatches(true, key.length() - wanted.length(), wanted, 0, wanted.length()))
        .min(Comparator.comparingInt(String::length))
        .orElse(null);
  }

  private void add(String path, @Nullable Content content) {
    if (!entries.containsKey(path)) {
      entries.put(path, new Entry(entries.size() + 1, content));
      add(Disk.parentOf(path), null);
    }
  }
}
