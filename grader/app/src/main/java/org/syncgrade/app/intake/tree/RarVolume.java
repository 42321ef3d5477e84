package org.syncgrade.app.intake.tree;

import com.github.junrar.Archive;
import com.github.junrar.io.SeekableReadOnlyByteChannel;
import com.github.junrar.volume.Volume;
import com.github.junrar.volume.VolumeManager;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;

/** Lets the rar library read from a channel, and from no file beside it. */
final class RarVolume implements Volume, SeekableReadOnlyByteChannel {
  private final Archive archive;
  private final SeekableByteChannel channel;
  private final long length;

  private RarVolume(Archive archive, SeekableByteChannel channel) throws IOException {
    this.archive = archive;
    this.channel = channel;
    this.length = channel.size();
  }

  static VolumeManager only(SeekableByteChannel channel) {
    return (archive, previous) -> {
      if (previous != null) {
        throw new EOFException("one part of several");
      }
      return new RarVolume(archive, channel);
    };
  }

  @Override
  public SeekableReadOnlyByteChannel getChannel() {
    return this;
  }

  @Override
  public long getLength() {
    return length;
  }

  @Override
  public Archive getArchive() {
    return archive;
  }

  @Override
  public long getPosition() throws IOException {
    return channel.position();
  }

  @Override
  public void setPosition(long position) throws IOException {
    channel.position(position);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int count) throws IOException {
    return channel.read(ByteBuffer.wrap(buffer, offset, count));
  }

  @Override
  public int readFully(byte[] buffer, int count) throws IOException {
    IOUtils.readFully(channel, ByteBuffer.wrap(buffer, 0, count));
    return count;
  }

  @Override
  public void close() {
    // Whoever opened the channel closes it.
  }
}
