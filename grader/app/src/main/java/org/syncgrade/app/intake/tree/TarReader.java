package org.syncgrade.app.intake.tree;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.tukaani.xz.XZInputStream;

/** Unpacks a tar, compressed or not, or a single compressed file. */
final class TarReader {
  private TarReader() {}

  static void read(Format format, SeekableByteChannel channel, Unpacking into) throws IOException {
    InputStream packed = new BufferedInputStream(Channels.newInputStream(channel));
    try (InputStream in = new BufferedInputStream(decompress(format, packed))) {
      in.mark(Format.HEAD_BYTES);
      byte[] head = in.readNBytes(Format.HEAD_BYTES);
      in.reset();
      // The oldest tars have no mark of their own.
      if (Format.TAR.begins(head) || into.archiveName().matches("(?i).*\\.(tgz|tar\\.\\w+)")) {
        readEntries(new Rationed(in), into);
      } else {
        into.addStream(into.archiveName().replaceFirst("\\.[^.]*$", ""), in);
      }
    }
  }

  private static InputStream decompress(Format format, InputStream in) throws IOException {
    return switch (format) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ -> new XZInputStream(in, Dictionaries.DECODER_KIB);
      default -> in;
    };
  }

  private static void readEntries(Rationed in, Unpacking into) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, StandardCharsets.ISO_8859_1.name());
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      in.allowEntry(entry.getSize());
      String path = path(entry);
      if (entry.isDirectory()) {
        into.addFolder(path);
      } else if (entry.isSymbolicLink()
          || entry.isLink()
          || entry.isFIFO()
          || entry.isCharacterDevice()
          || entry.isBlockDevice()) {
        into.addLink(path);
      } else {
        into.addPassingFile(path, entry.getRealSize(), tar::transferTo);
      }
    }
  }

  /** An old header's name arrives as its bytes; a PAX header's is already decoded. */
  private static String path(TarArchiveEntry entry) {
    String name = entry.getName();
    return StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)
        ? TextDecoder.text(name.getBytes(StandardCharsets.ISO_8859_1))
        : name;
  }

  /** Bounds the headers between entries, which the library reads into memory whole. */
  private static final class Rationed extends ProxyInputStream {
    private static final long HEADER_BYTES = 1 << 20;

    private long left = HEADER_BYTES;

    Rationed(InputStream in) {
      super(in);
    }

    void allowEntry(long size) {
      left = size + HEADER_BYTES;
    }

    @Override
    protected void afterRead(int read) throws IOException {
      left -= read;
      if (left < 0) {
        throw new IOException("oversized tar header");
      }
    }
  }
}
