package org.syncgrade.engine.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;

/** Opens the file for a constructor of the JDK that would open a real one by its name. */
public final class Openers {
  /** What a {@code PrintStream} is made from. */
  public record Bytes(OutputStream out, boolean flushes, Charset charset) {}

  /** What a {@code Formatter} is made from. */
  public record Formatted(Appendable out, Locale locale) {}

  private Openers() {}

  public static Writer writer(String file) throws IOException {
    return writer(file, UTF_8);
  }

  public static Writer writer(String file, String charset) throws IOException {
    return writer(file, named(charset));
  }

  public static Writer writer(String file, Charset charset) throws IOException {
    return new BufferedWriter(new FileWriter(file, charset));
  }

  public static Writer writer(File file) throws IOException {
    return writer(file, UTF_8);
  }

  public static Writer writer(File file, String charset) throws IOException {
    return writer(file, named(charset));
  }

  public static Writer writer(File file, Charset charset) throws IOException {
    return new BufferedWriter(new FileWriter(file, charset));
  }

  public static Bytes stream(String file) throws IOException {
    return stream(file, UTF_8);
  }

  public static Bytes stream(String file, String charset) throws IOException {
    return stream(file, named(charset));
  }

  public static Bytes stream(String file, Charset charset) throws IOException {
    return new Bytes(new FileOutputStream(file), false, charset);
  }

  public static Bytes stream(File file) throws IOException {
    return stream(file, UTF_8);
  }

  public static Bytes stream(File file, String charset) throws IOException {
    return stream(file, named(charset));
  }

  public static Bytes stream(File file, Charset charset) throws IOException {
    return new Bytes(new FileOutputStream(file), false, charset);
  }

  public static Formatted formatted(String file) throws IOException {
    return formatted(file, "UTF-8");
  }

  public static Formatted formatted(String file, String charset) throws IOException {
    return formatted(file, charset, Locale.getDefault());
  }

  public static Formatted formatted(String file, String charset, Locale locale) throws IOException {
    return formatted(file, named(charset), locale);
  }

  public static Formatted formatted(String file, Charset charset, Locale locale)
      throws IOException {
    return new Formatted(writer(file, charset), locale);
  }

  public static Formatted formatted(File file) throws IOException {
    return formatted(file, "UTF-8");
  }

  public static Formatted formatted(File file, String charset) throws IOException {
    return formatted(file, charset, Locale.getDefault());
  }

  public static Formatted formatted(File file, String charset, Locale locale) throws IOException {
    return formatted(file, named(charset), locale);
  }

  public static Formatted formatted(File file, Charset charset, Locale locale) throws IOException {
    return new Formatted(writer(file, charset), locale);
  }

  public static Readable reader(File file) throws IOException {
    return new FileReader(file);
  }

  public static Readable reader(File file, String charset) throws IOException {
    return reader(file, Charset.forName(charset));
  }

  public static Readable reader(File file, Charset charset) throws IOException {
    return new FileReader(file, charset);
  }

  public static Readable reader(Path path) throws IOException {
    return new FileReader(new FileInputStream(OpenFile.open(path.toString(), Set.of())));
  }

  public static Readable reader(Path path, String charset) throws IOException {
    return reader(path, Charset.forName(charset));
  }

  public static Readable reader(Path path, Charset charset) throws IOException {
    return new InputStreamReader(Files.newInputStream(path), charset);
  }

  private static Charset named(String charset) throws UnsupportedEncodingException {
    try {
      return Charset.forName(requireNonNull(charset));
    } catch (IllegalArgumentException unknown) {
      throw new UnsupportedEncodingException(charset);
    }
  }
}
