package org.syncgrade.app.course.custom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.syncgrade.app.result.Json;

/**
 * An assignment as it travels inside the jar of a student's project or a platform's package, where
 * it stands in for the folder that the rubric names.
 */
public record Packed(int schema, OwnAssignment assignment) {
  /** The folder of the jar that holds them. */
  public static final String FOLDER = "org/syncgrade/own/";

  private static final int SCHEMA = 1;

  /** Returns the entries to add to a jar, by their names. */
  public static SortedMap<String, byte[]> entries(List<OwnAssignment> assignments) {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    for (OwnAssignment own : assignments) {
      String json = Json.builder().create().toJson(new Packed(SCHEMA, own));
      entries.put(name(own.id()), json.getBytes(UTF_8));
    }
    return entries;
  }

  /** Returns the name of an assignment's entry. */
  public static String name(String id) {
    return FOLDER + id + ".json";
  }

  /** Reads an entry. */
  public static OwnAssignment read(InputStream entry) throws IOException {
    String json = new String(entry.readAllBytes(), UTF_8);
    return Json.builder().create().fromJson(json, Packed.class).assignment();
  }

  /** Finds an assignment in the running jar. */
  public static Optional<OwnAssignment> find(String id) throws IOException {
    try (InputStream in = Packed.class.getResourceAsStream("/" + name(id))) {
      return in == null ? Optional.empty() : Optional.of(read(in));
    }
  }
}
