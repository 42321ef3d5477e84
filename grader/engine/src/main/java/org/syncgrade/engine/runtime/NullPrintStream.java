package org.syncgrade.engine.runtime;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stands for {@code System.out} and {@code System.err}, and keeps nothing. Text and objects, whose
 * {@code toString} may yield, pass without the stream's lock.
 */
public final class NullPrintStream extends PrintStream {
  private final Runnable onPrint;

  /** Creates a stream that only reports that it was used. */
  public NullPrintStream(Runnable onPrint) {
    super(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    this.onPrint = onPrint;
  }

  @Override
  public void print(@Nullable String text) {
    onPrint.run();
  }

  @Override
  public void print(@Nullable Object value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(@Nullable String text) {
    print(text);
  }

  @Override
  public void println(@Nullable Object value) {
    print(value);
  }

  /** The inherited ways to print a number, a character or an empty line all end here. */
  @Override
  public void write(byte[] bytes, int offset, int length) {
    onPrint.run();
  }

  @Override
  public PrintStream format(String format, @Nullable Object... args) {
    return format(Locale.ROOT, format, args);
  }

  @Override
  public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... args) {
    // A wrong format throws on the student's machine too.
    print(String.format(locale, format, args));
    return this;
  }

  @Override
  public void close() {}
}
