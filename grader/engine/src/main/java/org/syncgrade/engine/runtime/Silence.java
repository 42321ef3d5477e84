package org.syncgrade.engine.runtime;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stands for {@code System.out} and {@code System.err}: keeps nothing, and takes no lock. */
public final class Silence extends PrintStream {
  private final Runnable onPrint;

  /** Creates a stream that only reports that it was used. */
  public Silence(Runnable onPrint) {
    super(OutputStream.nullOutputStream(), false, java.nio.charset.StandardCharsets.UTF_8);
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

  @Override
  public PrintStream format(String format, @Nullable Object... args) {
    // A wrong format throws on the student's machine too.
    print(String.format(Locale.ROOT, format, args));
    return this;
  }

  @Override
  public void close() {}
}
