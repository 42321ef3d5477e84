package org.syncgrade.app.intake.tree;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ProxyInputStream;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.tukaani.xz.XZInputStream;

/** Lists a zip. Its entries are unpacked only when they are read. */
final class ZipReader {
  private static final int DIRECTORY_RECORD = 0x504B0102;
  private static final int AES_METHOD = 99;

  private ZipReader() {}

  /** Returns the zip, which must stay open while its entries are in use. */
  static Closeable read(SeekableByteChannel channel, Unpacking into) throws IOException {
    if (into.allowance().isLimited()) {
      requireFewEntries(channel, into.allowance());
    }
    ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(channel)
            .setCharset(StandardCharsets.ISO_8859_1)
            .setUseUnicodeExtraFields(false)
            .get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    for (ZipArchiveEntry entry : entries) {
      String path = path(entry);
      if (path.endsWith("/") || path.endsWith("\\")) {
        into.addFolder(path);
      } else if (entry.isUnixSymlink()) {
        into.addLink(path);
      } else {
        into.addFile(path, entry.getSize(), () -> open(zip, entry, into.archiveName()));
      }
    }
    return zip;
  }

  /** The library loads a zip's whole directory, so a huge one must be refused before that. */
  private static void requireFewEntries(SeekableByteChannel channel, Allowance allowance)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    int lastFour = 0;
    long records = 0;
    while (channel.read(buffer.clear()) > 0) {
      for (int i = 0; i < buffer.position(); i++) {
        lastFour = (lastFour << 8) | Byte.toUnsignedInt(buffer.get(i));
        records += lastFour == DIRECTORY_RECORD ? 1 : 0;
      }
      // A rough count with room to spare, since a jar stored inside shows its records too.
      allowance.requireRoomFor(records / 4);
    }
  }

  private static String path(ZipArchiveEntry entry) {
    return TextDecoder.text(
        entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
            ? unicode.getUnicodeName()
            : entry.getRawName());
  }

  private static InputStream open(ZipFile zip, ZipArchiveEntry entry, String archive)
      throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption() || entry.getMethod() == AES_METHOD) {
      throw Refusal.unreadable("intake.password", archive);
    }
    try {
      boolean xz = entry.getMethod() == ZipMethod.XZ.getCode();
      return new Verified(
          xz ? openXz(zip, entry, archive) : zip.getInputStream(entry), entry, archive);
    } catch (UnsupportedZipFeatureException | NoClassDefFoundError unknownMethod) {
      throw Refusal.unreadable("intake.method", archive);
    }
  }

  /** The library would give such an entry whatever dictionary it asks for. */
  private static InputStream openXz(ZipFile zip, ZipArchiveEntry entry, String archive)
      throws IOException {
    InputStream in =
        new BufferedInputStream(
            new XZInputStream(zip.getRawInputStream(entry), Dictionaries.DECODER_KIB));
    // The first read allocates it.
    in.mark(1);
    Dictionaries.decode(archive, in::read);
    in.reset();
    return in;
  }

  /** Holds an entry to its declared size and checksum, which the library does not. */
  private static final class Verified extends ProxyInputStream {
    private final CheckedInputStream checked;
    private final ZipArchiveEntry entry;
    private final String archive;
    private long count;

    Verified(InputStream in, ZipArchiveEntry entry, String archive) {
      this(new CheckedInputStream(in, new CRC32()), entry, archive);
    }

    private Verified(CheckedInputStream checked, ZipArchiveEntry entry, String archive) {
      super(checked);
      this.checked = checked;
      this.entry = entry;
      this.archive = archive;
    }

    @Override
    protected void afterRead(int read) throws Refusal {
      count += Math.max(0, read);
      if (count > entry.getSize()
          || (read < 0 && checked.getChecksum().getValue() != entry.getCrc())) {
        throw Refusal.unreadable("intake.damaged", archive);
      }
    }
  }
}
