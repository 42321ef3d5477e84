package org.syncgrade.app.intake.tree;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;

/** A temporary file for unpacked bytes, which vanishes even if the process is killed. */
final class Spool implements Closeable {
  private final FileChannel channel;

  /** The temporary folder failed, through no fault of the input. */
  static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    Failure(IOException cause) {
      super(System.getProperty("java.io.tmpdir") + ": " + cause.getMessage(), cause);
    }
  }

  /** Writes one file's bytes. */
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  Spool() throws Failure {
    try {
      channel =
          FileChannel.open(
              Files.createTempFile("syncgrade", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new Failure(e);
    }
  }

  SeekableByteChannel channel() {
    return channel;
  }

  /** Appends what {@code source} writes, and returns a way to read it again. */
  Node.Content append(Source source) throws IOException {
    long start = channel.size();
    channel.position(start);
    source.writeTo(new Tail(start + Allowance.HAND_IN_BYTES));
    long length = channel.size() - start;
    return () ->
        new BoundedArchiveInputStream(start, length) {
          @Override
          protected int read(long position, ByteBuffer buffer) throws IOException {
            // By position, so that several students' files can be read at once.
            int read = channel.read(buffer, position);
            buffer.flip();
            return read;
          }
        };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private final class Tail extends OutputStream {
    private final long end;

    Tail(long end) {
      this.end = end;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (channel.position() + length > end) {
        throw Allowance.tooLarge();
      }
      try {
        Channels.newOutputStream(channel).write(bytes, offset, length);
      } catch (IOException e) {
        throw new Failure(e);
      }
    }
  }
}
