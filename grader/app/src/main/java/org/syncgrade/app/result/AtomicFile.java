package org.syncgrade.app.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that a reader, or a run after a kill or a full disk, never sees half of it. */
public final class AtomicFile {
  private AtomicFile() {}

  /** A file cannot be replaced, as on Windows while Excel has it open. It is unchanged. */
  public static final class InUse extends FileSystemException {
    private static final long serialVersionUID = 1;

    /** Names the file, and not the draft that the system's own error names. */
    public InUse(Path file, FileSystemException cause) {
      super(file.toString());
      initCause(cause);
    }
  }

  /** Replaces the file with this text in UTF-8, making its folder if need be. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** Replaces the file with these bytes, making its folder if need be. */
  public static void write(Path file, byte[] bytes) throws IOException {
    if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      // A link or a device, such as /dev/stdout, is written through and never replaced.
      Files.write(file, bytes);
      return;
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (FileSystemException e) {
        throw Files.exists(file) ? new InUse(file, e) : e;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
