package org.syncgrade.judge.request;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.GivenFiles;

/**
 * The files that a program may read, in the form in which they are sent and stored.
 *
 * @param version of this form
 * @param folder the folder that they belong to, which for a program is that of its {@code main}:
 *     empty, or ending in a slash
 */
public record DataFiles(int version, String folder, List<Item> items) {
  public static final int VERSION = 1;

  /** How many megabytes of them a hand-in or a course may bring. */
  public static final int MEGABYTES = 4;

  public static final DataFiles NONE = new DataFiles("", List.of());

  /**
   * One file.
   *
   * @param path with slashes
   * @param base64 its bytes, or null if there was no room for them
   * @param charset what a reader takes if the program names none
   */
  public record Item(String path, @Nullable String base64, String charset) {
    public static Item of(String path, byte @Nullable [] bytes, Charset charset) {
      return new Item(
          path, bytes == null ? null : Base64.getEncoder().encodeToString(bytes), charset.name());
    }

    public byte @Nullable [] bytes() {
      return base64 == null ? null : Base64.getDecoder().decode(base64);
    }

    /** Returns the same file under another path. */
    public Item at(String other) {
      return new Item(other, base64, charset);
    }
  }

  public DataFiles(String folder, List<Item> items) {
    this(VERSION, folder, items);
  }

  /**
   * Puts them on a disk in memory. The student may have run the program from the folder of its
   * source or from any around that, so a file has a path from each, and the nearest file wins.
   */
  public GivenFiles laidOut() {
    Map<String, GivenFiles.Content> files = new HashMap<>();
    for (int end = 0; end <= folder.length(); end++) {
      String from = folder.substring(0, end);
      for (Item item : from.isEmpty() || from.endsWith("/") ? items : List.<Item>of()) {
        if (item.path().startsWith(from)) {
          files.put(
              item.path().substring(end),
              new GivenFiles.Content(item.bytes(), Charset.forName(item.charset())));
        }
      }
    }
    return new GivenFiles(files);
  }
}
