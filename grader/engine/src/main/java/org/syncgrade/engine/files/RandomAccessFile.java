package org.syncgrade.engine.files;

import java.io.Closeable;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for {@code java.io.RandomAccessFile}. */
public class RandomAccessFile implements DataInput, DataOutput, Closeable, Stateful {
  private final OpenFile file;
  private final boolean writable;
  private final DataInputStream in;
  private final DataOutputStream out;

  public RandomAccessFile(String name, String mode) throws FileNotFoundException {
    this(new File(name), mode);
  }

  public RandomAccessFile(File name, String mode) throws FileNotFoundException {
    if (!mode.matches("r|rw[sd]?")) {
      throw new IllegalArgumentException("Illegal mode \"" + mode + "\"");
    }
    writable = !mode.equals("r");
    file =
        writable
            ? OpenFile.open(name, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
            : OpenFile.open(name);
    in = new DataInputStream(new FileInputStream(file));
    out = new DataOutputStream(new FileOutputStream(file));
  }

  public long getFilePointer() throws IOException {
    file.requireOpen();
    return file.position;
  }

  public void seek(long position) throws IOException {
    file.seek(position);
  }

  public long length() throws IOException {
    return file.requireOpen().length();
  }

  public void setLength(long length) throws IOException {
    if (length < 0 || !writable) {
      throw new IOException("Invalid argument");
    }
    file.requireOpen().resize(length);
    file.position = Math.min(file.position, length);
  }

  public int read() throws IOException {
    return file.read();
  }

  public int read(byte[] into) throws IOException {
    return file.read(into, 0, into.length);
  }

  public int read(byte[] into, int offset, int most) throws IOException {
    return file.read(into, offset, most);
  }

  @Override
  public int skipBytes(int most) throws IOException {
    long from = file.position;
    if (most > 0) {
      file.seek(Math.min(from + most, file.node.length()));
    }
    return (int) (file.position - from);
  }

  @Override
  public @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int next = file.read();
    for (; next >= 0 && next != '\n' && next != '\r'; next = file.read()) {
      line.append((char) next);
    }
    long end = file.position;
    if (next == '\r' && file.read() != '\n') {
      file.seek(end);
    }
    return next < 0 && line.isEmpty() ? null : line.toString();
  }

  @Override
  public void readFully(byte[] into) throws IOException {
    in.readFully(into);
  }

  @Override
  public void readFully(byte[] into, int offset, int count) throws IOException {
    in.readFully(into, offset, count);
  }

  @Override
  public boolean readBoolean() throws IOException {
    return in.readBoolean();
  }

  @Override
  public byte readByte() throws IOException {
    return in.readByte();
  }

  @Override
  public int readUnsignedByte() throws IOException {
    return in.readUnsignedByte();
  }

  @Override
  public short readShort() throws IOException {
    return in.readShort();
  }

  @Override
  public int readUnsignedShort() throws IOException {
    return in.readUnsignedShort();
  }

  @Override
  public char readChar() throws IOException {
    return in.readChar();
  }

  @Override
  public int readInt() throws IOException {
    return in.readInt();
  }

  @Override
  public long readLong() throws IOException {
    return in.readLong();
  }

  @Override
  public float readFloat() throws IOException {
    return in.readFloat();
  }

  @Override
  public double readDouble() throws IOException {
    return in.readDouble();
  }

  @Override
  public String readUTF() throws IOException {
    return in.readUTF();
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    out().writeBoolean(value);
  }

  @Override
  public void writeByte(int value) throws IOException {
    out().writeByte(value);
  }

  @Override
  public void writeShort(int value) throws IOException {
    out().writeShort(value);
  }

  @Override
  public void writeChar(int value) throws IOException {
    out().writeChar(value);
  }

  @Override
  public void writeInt(int value) throws IOException {
    out().writeInt(value);
  }

  @Override
  public void writeLong(long value) throws IOException {
    out().writeLong(value);
  }

  @Override
  public void writeFloat(float value) throws IOException {
    out().writeFloat(value);
  }

  @Override
  public void writeDouble(double value) throws IOException {
    out().writeDouble(value);
  }

  @Override
  public void writeBytes(String value) throws IOException {
    out().writeBytes(value);
  }

  @Override
  public void writeChars(String value) throws IOException {
    out().writeChars(value);
  }

  @Override
  public void writeUTF(String value) throws IOException {
    out().writeUTF(value);
  }

  @Override
  public void write(int value) throws IOException {
    out().write(value);
  }

  @Override
  public void write(byte[] value) throws IOException {
    out().write(value);
  }

  @Override
  public void write(byte[] from, int offset, int count) throws IOException {
    out().write(from, offset, count);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    file.addTo(fingerprint);
    fingerprint.add(writable);
  }

  private DataOutput out() throws IOException {
    if (!writable) {
      throw new IOException("Bad file descriptor");
    }
    return out;
  }
}
