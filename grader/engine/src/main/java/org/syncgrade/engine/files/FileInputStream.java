package org.syncgrade.engine.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for {@code java.io.FileInputStream}. */
public class FileInputStream extends InputStream implements Stateful {
  final OpenFile file;

  public FileInputStream(String name) throws FileNotFoundException {
    this(new File(name));
  }

  public FileInputStream(File file) throws FileNotFoundException {
    this(OpenFile.open(file));
  }

  FileInputStream(OpenFile file) {
    this.file = file;
  }

  @Override
  public int read() throws IOException {
    return file.read();
  }

  @Override
  public int read(byte[] into) throws IOException {
    return file.read(into, 0, into.length);
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    return file.read(into, offset, most);
  }

  @Override
  public long skip(long count) throws IOException {
    file.seek(file.position + count);
    return count;
  }

  @Override
  public int available() throws IOException {
    return (int) Math.max(0, file.requireOpen().length() - file.position);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    file.addTo(fingerprint);
  }
}
