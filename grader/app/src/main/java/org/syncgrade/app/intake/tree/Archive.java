package org.syncgrade.app.intake.tree;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;

/** An open archive. */
public final class Archive implements Closeable {
  private final Deque<Closeable> resources;
  private final Node.Folder root;

  private Archive(Deque<Closeable> resources, Node.Folder root) {
    this.resources = resources;
    this.root = root;
  }

  /** Whether the first bytes of {@code file} are those of an archive. */
  public static boolean is(Node.File file) throws IOException {
    return Format.of(file).isPresent();
  }

  /**
   * Opens {@code file}.
   *
   * @throws Refusal if it is damaged, locked or past the allowance
   */
  public static Archive open(Node.File file, Allowance allowance) throws IOException {
    Deque<Closeable> resources = new ArrayDeque<>();
    try {
      Format format =
          Format.of(file).orElseThrow(() -> Refusal.unreadable("intake.damaged", file.name()));
      SeekableByteChannel channel = channel(file, resources);
      Spool spool = new Spool();
      resources.push(spool);
      Unpacking entries = new Unpacking(file.name(), allowance, spool);
      switch (format) {
        case ZIP -> resources.push(ZipReader.read(channel, entries));
        case SEVEN_Z ->
            Dictionaries.decode(file.name(), () -> SevenZipReader.read(channel, entries));
        case RAR -> Dictionaries.decode(file.name(), () -> RarReader.read(channel, entries));
        case XZ -> Dictionaries.decode(file.name(), () -> TarReader.read(format, channel, entries));
        case TAR, GZIP, BZIP2 -> TarReader.read(format, channel, entries);
      }
      return new Archive(resources, entries.tree());
    } catch (IOException | RuntimeException e) {
      closeAll(resources);
      throw Refusal.of(file.name(), e);
    }
  }

  /** Returns its entries, as a folder with the archive's name. */
  public Node.Folder root() {
    return root;
  }

  @Override
  public void close() throws IOException {
    closeAll(resources);
  }

  private static SeekableByteChannel channel(Node.File file, Deque<Closeable> resources)
      throws IOException {
    if (file.location().isPresent()) {
      SeekableByteChannel channel = Files.newByteChannel(file.location().get());
      resources.push(channel);
      return channel;
    }
    Spool copy = new Spool();
    resources.push(copy);
    try (InputStream in = file.content().open()) {
      copy.append(in::transferTo);
    }
    return copy.channel().position(0);
  }

  private static void closeAll(Deque<Closeable> resources) throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }
}
