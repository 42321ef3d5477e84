package org.syncgrade.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;

/**
 * A file or a folder of one execution, whatever its name is.
 *
 * <p>A fingerprint never reads the bytes. It takes the number of the given file, and a sum that
 * each write updates. Even that is left out until the program reads a file that it also writes.
 */
public final class FileNode implements Stateful {
  private static final byte[] EMPTY = {};
  private static final int BYTES_READ_PER_LAP = 16;

  private final Disk disk;
  private final boolean folder;
  private GivenFiles.@Nullable Entry origin;
  private byte[] bytes;
  private int length;
  private long changes;
  private boolean written;
  private boolean observed;

  FileNode(Disk disk, boolean folder, GivenFiles.@Nullable Entry origin) {
    this.disk = disk;
    this.folder = folder;
    this.origin = origin;
    bytes = origin == null ? EMPTY : Objects.requireNonNullElse(origin.bytes(), EMPTY);
    length = bytes.length;
  }

  public boolean isFolder() {
    return folder;
  }

  /** Returns the charset that a reader takes if the program names none. */
  public Charset charset() {
    return origin == null || written ? UTF_8 : origin.charset();
  }

  public int length() {
    observed = true;
    noteUse();
    return length;
  }

  /** Copies bytes from a position on, and returns how many, or -1 at the end. */
  public int read(long position, byte[] into, int offset, int most) {
    if (position >= length()) {
      return -1;
    }
    int count = (int) Math.min(most, length - position);
    System.arraycopy(bytes, (int) position, into, offset, count);
    ModelThread.current().spend(count / BYTES_READ_PER_LAP);
    return count;
  }

  /** Writes at the end, which tells the program nothing of where that is. */
  public void append(byte[] from, int offset, int count) {
    write(length, from, offset, count);
  }

  public void write(long position, byte[] from, int offset, int count) {
    resize(Math.max(length, Math.min(position, Integer.MAX_VALUE) + count));
    for (int i = 0; i < count; i++) {
      set((int) position + i, from[offset + i]);
    }
    ModelThread.current().spend(count);
    ModelThread.current().prints++;
  }

  /** Cuts it short, or fills it up with zeros. */
  public void resize(long size) {
    written = true;
    disk.charge(size - length);
    if (size == 0) {
      origin = null;
      bytes = EMPTY;
      changes = 0;
    } else {
      noteUse();
      if (size > bytes.length || (origin != null && bytes == origin.bytes())) {
        bytes = Arrays.copyOf(bytes, (int) Math.max(size, length + length / 2));
        ModelThread.current().spend(bytes.length / BYTES_READ_PER_LAP);
      }
      for (int i = (int) size; i < length; i++) {
        set(i, (byte) 0);
      }
    }
    length = (int) size;
    noteUse();
  }

  /** Gives back its room, once it has no name. */
  void unlink() {
    disk.charge(-length);
  }

  /** Tells whether it is a given file that the program has not written. */
  boolean isAsGiven() {
    return origin != null && !written;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(origin == null ? 0 : origin.number());
    fingerprint.add(folder);
    if (disk.execution.facts().has(LearntFacts.Trait.READS_WHAT_IT_WRITES)) {
      fingerprint.addCount(changes * 31 + length);
    } else {
      fingerprint.add((written ? 1 : 0) + (observed ? 2 : 0));
    }
  }

  private void set(int position, byte value) {
    long weight = (position + 1L) * 0x9E3779B97F4A7C15L;
    weight = (weight ^ (weight >>> 31)) * 0xBF58476D1CE4E5B9L;
    changes += (weight ^ (weight >>> 29)) * (value - bytes[position]);
    bytes[position] = value;
  }

  private void noteUse() {
    if (origin != null && origin.tooBig()) {
      disk.execution.halt(new Halt(Halt.Reason.FILE_LIMIT));
    } else if (written && observed) {
      disk.execution.require(LearntFacts.Trait.READS_WHAT_IT_WRITES);
    }
  }
}
