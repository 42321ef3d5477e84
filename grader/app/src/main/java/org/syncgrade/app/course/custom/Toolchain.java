package org.syncgrade.app.course.custom;

import java.util.Base64;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.text.Sha256;

/**
 * How a course has one hand-in compiled, in the form that workers are given.
 *
 * @param java the language level that the rubric fixes, or null for whichever compiles
 * @param library the classes of the course's jars that the hand-in may need, in Base64, by their
 *     internal names
 */
public record Toolchain(@Nullable Integer java, Map<String, String> library) {
  /** Any language level, and no jars. */
  public static final Toolchain PLAIN = new Toolchain(null, Map.of());

  /** The first language level that can be compiled. */
  public static final int OLDEST = 8;

  /** The JDK that syncgrade itself needs. */
  public static final int BASELINE = 17;

  /** The last language level whose features syncgrade knows. */
  public static final int NEWEST = 25;

  /** Returns the class files of the library. */
  public SortedMap<String, byte[]> classFiles() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    library.forEach((name, file) -> files.put(name, Base64.getDecoder().decode(file)));
    return files;
  }

  /** Returns the SHA-256 of the library, or null if there is none. */
  public @Nullable String libraryHash() {
    return library.isEmpty() ? null : Sha256.hex(new TreeMap<>(library).toString());
  }
}
