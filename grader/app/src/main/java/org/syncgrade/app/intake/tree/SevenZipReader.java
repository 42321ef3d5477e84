package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;

/** Unpacks a 7z. */
final class SevenZipReader {
  /** A Unix file's type stands in the top four bits of the Windows attributes. */
  private static final int UNIX_LINK = 0xA;

  private final SevenZFile archive;
  private final String name;
  private boolean metUnknownMethod;

  private SevenZipReader(SevenZFile archive, String name) {
    this.archive = archive;
    this.name = name;
  }

  static void read(SeekableByteChannel channel, Unpacking into) throws IOException {
    try (SevenZFile archive =
        SevenZFile.builder()
            .setSeekableByteChannel(channel)
            .setMaxMemoryLimitKiB(Dictionaries.DECODER_KIB)
            .get()) {
      SevenZipReader reader = new SevenZipReader(archive, into.archiveName());
      for (SevenZArchiveEntry entry : archive.getEntries()) {
        String path =
            Objects.requireNonNullElse(entry.getName(), FileKinds.stem(into.archiveName()));
        if (entry.isDirectory()) {
          into.addFolder(path);
        } else if (entry.getWindowsAttributes() >>> 28 == UNIX_LINK) {
          into.addLink(path);
        } else {
          into.addPassingFile(
              path, entry.getSize(), out -> reader.open(entry, path).transferTo(out));
        }
      }
    } catch (PasswordRequiredException e) {
      throw Refusal.unreadable("intake.password", into.archiveName());
    }
  }

  /** 7-Zip packs programs last, by a method that the library lacks. They are not needed. */
  private InputStream open(SevenZArchiveEntry entry, String path) throws IOException {
    if (!metUnknownMethod) {
      try {
        return archive.getInputStream(entry);
      } catch (IOException e) {
        metUnknownMethod = String.valueOf(e.getMessage()).contains("supported");
        if (!metUnknownMethod) {
          throw e;
        }
      }
    }
    if (FileKinds.isSource(path) || FileKinds.isArchive(path)) {
      throw Refusal.unreadable("intake.method", name);
    }
    return InputStream.nullInputStream();
  }
}
