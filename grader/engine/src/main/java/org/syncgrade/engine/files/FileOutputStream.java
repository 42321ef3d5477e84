package org.syncgrade.engine.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.StandardOpenOption;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for {@code java.io.FileOutputStream}. */
public class FileOutputStream extends OutputStream implements Stateful {
  private final OpenFile file;

  public FileOutputStream(String name) throws FileNotFoundException {
    this(name, false);
  }

  public FileOutputStream(String name, boolean append) throws FileNotFoundException {
    this(new File(name), append);
  }

  public FileOutputStream(File file) throws FileNotFoundException {
    this(file, false);
  }

  public FileOutputStream(File file, boolean append) throws FileNotFoundException {
    this(
        OpenFile.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING));
  }

  FileOutputStream(OpenFile file) {
    this.file = file;
  }

  @Override
  public void write(int value) throws IOException {
    file.write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] from) throws IOException {
    file.write(from, 0, from.length);
  }

  @Override
  public void write(byte[] from, int offset, int count) throws IOException {
    file.write(from, offset, count);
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
