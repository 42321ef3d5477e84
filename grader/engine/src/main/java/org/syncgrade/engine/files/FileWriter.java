package org.syncgrade.engine.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;

/** Stands for {@code java.io.FileWriter}. */
public class FileWriter extends OutputStreamWriter {
  public FileWriter(String name) throws IOException {
    this(name, UTF_8, false);
  }

  public FileWriter(String name, boolean append) throws IOException {
    this(name, UTF_8, append);
  }

  public FileWriter(String name, Charset charset) throws IOException {
    this(name, charset, false);
  }

  public FileWriter(String name, Charset charset, boolean append) throws IOException {
    this(new File(name), charset, append);
  }

  public FileWriter(File file) throws IOException {
    this(file, UTF_8, false);
  }

  public FileWriter(File file, boolean append) throws IOException {
    this(file, UTF_8, append);
  }

  public FileWriter(File file, Charset charset) throws IOException {
    this(file, charset, false);
  }

  public FileWriter(File file, Charset charset, boolean append) throws IOException {
    super(new FileOutputStream(file, append), charset);
  }
}
