package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.syncgrade.app.result.AtomicFile;

/** Reads the zips that the build and syncgrade write. */
final class Archives {
  private static final int OWNER_MAY_RUN = 0100;

  private Archives() {}

  /** Unpacks as {@code unzip} does, keeping what may be run. */
  static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          AtomicFile.write(file, zip.getInputStream(entry).readAllBytes());
          assertThat(file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_RUN) != 0))
              .isTrue();
        }
      }
    }
  }

  /** Returns the entries whose names start like this, each with its bytes read as UTF-8. */
  static Map<String, String> read(Path archive, String prefix) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().startsWith(prefix)) {
          entries.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return entries;
  }
}
