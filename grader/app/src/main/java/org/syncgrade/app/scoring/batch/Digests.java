package org.syncgrade.app.scoring.batch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.text.Sha256;

/** Short names for long contents. */
final class Digests {
  private Digests() {}

  static String of(String text) {
    return Sha256.hex(text);
  }

  /** Changes with the grader's code, even where its version does not. */
  static String ofGrader() throws IOException {
    CRC32 code = new CRC32();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
      if (Files.isRegularFile(Path.of(entry))) {
        try (InputStream in = new CheckedInputStream(Files.newInputStream(Path.of(entry)), code)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
    return Version.current() + "/" + code.getValue();
  }
}
