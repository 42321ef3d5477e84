package org.syncgrade.engine.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import org.syncgrade.engine.model.Disk;
import org.syncgrade.engine.model.FileNode;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** A file that is open, and the place in it. The streams are made of one each. */
final class OpenFile implements Stateful {
  final FileNode node;
  long position;
  private final boolean appends;
  private boolean closed;

  private OpenFile(FileNode node, boolean appends) {
    this.node = node;
    this.appends = appends;
  }

  /** Opens a file as {@code java.nio} does. */
  static OpenFile open(String name, Set<? extends OpenOption> options) throws IOException {
    Disk disk = Disk.current();
    boolean appends = options.contains(StandardOpenOption.APPEND);
    boolean writes = appends || options.contains(StandardOpenOption.WRITE);
    boolean creates =
        options.contains(StandardOpenOption.CREATE_NEW)
            || (options.contains(StandardOpenOption.CREATE) && disk.at(name) == null);
    FileNode node = writes && creates ? disk.create(name, false) : disk.get(name);
    if (node.isFolder()) {
      throw new FileSystemException(name, null, "Is a directory");
    } else if (writes && options.contains(StandardOpenOption.TRUNCATE_EXISTING)) {
      node.resize(0);
    }
    if (options.contains(StandardOpenOption.DELETE_ON_CLOSE)) {
      disk.delete(name); // As on Linux, the name goes at once.
    }
    return new OpenFile(node, appends);
  }

  /** Opens a file as {@code java.io} does, which has one exception for all. */
  static OpenFile open(File file, StandardOpenOption... options) throws FileNotFoundException {
    try {
      if (file.path.isEmpty()) {
        throw new NoSuchFileException("");
      }
      return open(file.path, Set.of(options));
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : null;
      throw new FileNotFoundException(
          file.path + " (" + Objects.requireNonNullElse(reason, "No such file or directory") + ")");
    }
  }

  int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  int read(byte[] into, int offset, int most) throws IOException {
    Objects.checkFromIndexSize(offset, most, into.length);
    int count = most == 0 ? 0 : requireOpen().read(position, into, offset, most);
    position += Math.max(0, count);
    return count;
  }

  void write(byte[] from, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, from.length);
    if (count > 0 && appends) {
      requireOpen().append(from, offset, count);
    } else if (count > 0) {
      requireOpen().write(position, from, offset, count);
      position += count;
    }
  }

  void seek(long place) throws IOException {
    requireOpen();
    if (place < 0) {
      throw new IOException("Negative seek offset");
    }
    position = place;
  }

  FileNode requireOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream Closed");
    }
    return node;
  }

  void close() {
    closed = true;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(node);
    fingerprint.addCount(position);
    fingerprint.add(appends);
    fingerprint.add(closed);
  }
}
