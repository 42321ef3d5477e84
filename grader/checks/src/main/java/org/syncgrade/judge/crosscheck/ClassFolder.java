package org.syncgrade.judge.crosscheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** A folder on the application class path, which is the only place where Lincheck finds classes. */
final class ClassFolder {
  private static @Nullable Path folder;

  private ClassFolder() {}

  /** Returns the folder that a worker was given, or in any other JVM adds one. */
  static synchronized Path path() {
    if (folder == null) {
      String given = System.getProperty("syncgrade.classes");
      folder = given == null ? addToClassPath() : Path.of(given);
    }
    return folder;
  }

  /** An agent can append only a jar, but the jar's manifest can name a folder. */
  private static Path addToClassPath() {
    try {
      Path home = Files.createTempDirectory("syncgrade-");
      Path classes = Files.createDirectory(home.resolve("classes"));
      Path pointer = home.resolve("pointer.jar");
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "classes/");
      new JarOutputStream(Files.newOutputStream(pointer), manifest).close();
      try (JarFile jar = new JarFile(pointer.toFile())) {
        LincheckRunner.agent().appendToSystemClassLoaderSearch(jar);
      }
      home.toFile().deleteOnExit();
      classes.toFile().deleteOnExit();
      pointer.toFile().deleteOnExit();
      return classes;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
