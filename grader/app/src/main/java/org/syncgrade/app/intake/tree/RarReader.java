package org.syncgrade.app.intake.tree;

import com.github.junrar.ArchiveOptions;
import com.github.junrar.exception.InitDeciphererFailedException;
import com.github.junrar.exception.RarException;
import com.github.junrar.exception.UnsupportedRarEncryptedException;
import com.github.junrar.exception.UnsupportedRarMethodException;
import com.github.junrar.exception.UnsupportedRarVersionException;
import com.github.junrar.exception.WrongPasswordException;
import com.github.junrar.rarfile.FileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.syncgrade.app.intake.encoding.TextDecoder;

/** Unpacks a rar, of version 5 or older. */
final class RarReader {
  private static final int UNIX_TYPE = 0xF000;
  private static final int UNIX_LINK = 0xA000;

  private RarReader() {}

  static void read(SeekableByteChannel channel, Unpacking into) throws IOException {
    ArchiveOptions options =
        ArchiveOptions.builder().maxDictionarySize((long) Dictionaries.LIMIT_MIB << 20).build();
    try (var rar = new com.github.junrar.Archive(RarVolume.only(channel), options)) {
      if (rar.isPasswordProtected()) {
        throw Refusal.unreadable("intake.password", into.archiveName());
      }
      List<FileHeader> entries = rar.getFileHeaders();
      if (entries.isEmpty() || rar.hasBrokenHeaders()) {
        throw Refusal.unreadable("intake.damaged", into.archiveName());
      }
      boolean solid = entries.stream().anyMatch(FileHeader::isSolid);
      for (FileHeader entry : entries) {
        String path =
            entry.isUnicode() || entry.isRar5Container()
                ? entry.getFileName()
                : TextDecoder.text(entry.getFileNameByteArray());
        Spool.Source source = out -> extract(rar, entry, out, into.archiveName());
        if (entry.isDirectory()) {
          into.addFolder(path);
        } else if (entry.getRedirection() != null
            || (entry.getFileAttr() & UNIX_TYPE) == UNIX_LINK) {
          into.addLink(path);
        } else if (!into.addPassingFile(path, entry.getFullUnpackSize(), source) && solid) {
          // Each entry of a solid archive is packed against those before it.
          source.writeTo(OutputStream.nullOutputStream());
        }
      }
    } catch (RarException e) {
      throw refusal(into.archiveName(), e);
    }
  }

  private static void extract(
      com.github.junrar.Archive rar, FileHeader entry, OutputStream out, String name)
      throws IOException {
    if (entry.isUnpSizeUnknown()) {
      throw Refusal.unreadable("intake.method", name);
    }
    try {
      rar.extractFile(entry, out);
    } catch (RarException e) {
      throw refusal(name, e);
    }
  }

  private static Refusal refusal(String name, RarException failure) throws IOException {
    if (failure instanceof WrongPasswordException
        || failure instanceof InitDeciphererFailedException
        || failure instanceof UnsupportedRarEncryptedException) {
      return Refusal.unreadable("intake.password", name);
    }
    if (failure instanceof UnsupportedRarMethodException
        || failure instanceof UnsupportedRarVersionException) {
      return Refusal.unreadable("intake.method", name);
    }
    return Refusal.of(name, failure);
  }
}
