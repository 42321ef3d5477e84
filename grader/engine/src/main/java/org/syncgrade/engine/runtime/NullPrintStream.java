package org.syncgrade.engine.runtime;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stands for {@code System.out} and {@code System.err}: keeps nothing, and takes no lock. */
public final class NullPrintStream extends PrintStream {
  private final Runnable onPrint;

  /** Creates a stream that only reports that it was used. */
  public NullPrintStream(Runnable onPrint) {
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
  public void print(boolean value) {
    onPrint.run();
  }

  @Override
  public void println(boolean value) {
    onPrint.run();
  }

  @Override
  public void print(char value) {
    onPrint.run();
  }

  @Override
  public void println(char value) {
    onPrint.run();
  }

  @Override
  public void print(int value) {
    onPrint.run();
  }

  @Override
  public void println(int value) {
    onPrint.run();
  }

  @Override
  public void print(long value) {
    onPrint.run();
  }

  @Override
  public void println(long value) {
    onPrint.run();
  }

  @Override
  public void print(float value) {
    onPrint.run();
  }

  @Override
  public void println(float value) {
    onPrint.run();
  }

  @Override
  public void print(double value) {
    onPrint.run();
  }

  @Override
  public void println(double value) {
    onPrint.run();
  }

  @Override
  public void print(char[] value) {
    onPrint.run();
  }

  @Override
  public void println(char[] value) {
    onPrint.run();
  }

  @Override
  public void println() {
    onPrint.run();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    onPrint.run();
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
