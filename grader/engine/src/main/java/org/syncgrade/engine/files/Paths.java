package org.syncgrade.engine.files;

/** Stands for {@code java.nio.file.Paths}. */
public final class Paths {
  private Paths() {}

  public static Path get(String first, String... more) {
    return Path.of(first, more);
  }
}
