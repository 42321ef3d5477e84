package org.syncgrade.engine.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;

/** Stands for {@code java.io.FileReader}. The default charset is that of the file. */
public class FileReader extends InputStreamReader {
  public FileReader(String name) throws FileNotFoundException {
    this(new FileInputStream(name));
  }

  public FileReader(File file) throws FileNotFoundException {
    this(new FileInputStream(file));
  }

  public FileReader(String name, Charset charset) throws IOException {
    super(new FileInputStream(name), charset);
  }

  public FileReader(File file, Charset charset) throws IOException {
    super(new FileInputStream(file), charset);
  }

  FileReader(FileInputStream in) {
    super(in, in.file.node.charset());
  }
}
