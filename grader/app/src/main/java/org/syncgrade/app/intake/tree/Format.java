package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of archive, known by their first bytes because students rename them freely. */
enum Format {
  ZIP("PK(\\x03\\x04|\\x05\\x06|\\x07\\x08)"),
  SEVEN_Z("7z\\xBC\\xAF\\x27\\x1C"),
  RAR("Rar!\\x1A\\x07"),
  GZIP("\\x1F\\x8B\\x08"),
  BZIP2("BZh[1-9]1AY&SY"),
  XZ("\\xFD7zXZ\\x00"),
  TAR("(?s).{257}ustar(\\x00|  \\x00)");

  static final int HEAD_BYTES = 512;

  private final Pattern magic;

  Format(String magic) {
    this.magic = Pattern.compile(magic);
  }

  static Optional<Format> of(Node.File file) throws IOException {
    byte[] head = file.head(HEAD_BYTES);
    return Stream.of(values()).filter(format -> format.begins(head)).findFirst();
  }

  boolean begins(byte[] head) {
    return magic.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
  }
}
