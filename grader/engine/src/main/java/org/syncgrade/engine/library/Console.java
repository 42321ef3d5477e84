package org.syncgrade.engine.library;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.StandardOutput;

/** Stands for {@code System.out} where the output is judged. Each call is one step. */
public final class Console extends PrintStream {
  private static final Console OUT = new Console();

  private final StandardOutput output = StandardOutput.current();

  private Console() {
    super(OutputStream.nullOutputStream());
  }

  public static PrintStream out() {
    return OUT;
  }

  /** Stands for {@code IO.print}. */
  public static void printAny(@Nullable Object value) {
    OUT.print(value);
  }

  /** Stands for {@code IO.println}. */
  public static void printlnAny(@Nullable Object value) {
    OUT.println(value);
  }

  /** Stands for {@code IO.println}. */
  public static void printlnAny() {
    OUT.println();
  }

  @Override
  public void println() {
    emit("\n");
  }

  @Override
  public void print(boolean value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(boolean value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(char value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(char value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(int value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(int value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(long value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(long value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(float value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(float value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(double value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(double value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(char[] value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(char[] value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(@Nullable String value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(@Nullable String value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public void print(@Nullable Object value) {
    emit(String.valueOf(value));
  }

  @Override
  public void println(@Nullable Object value) {
    emit(String.valueOf(value) + '\n');
  }

  @Override
  public PrintStream printf(String format, @Nullable Object... args) {
    return format(Locale.ROOT, format, args);
  }

  @Override
  public PrintStream printf(@Nullable Locale locale, String format, @Nullable Object... args) {
    return format(locale, format, args);
  }

  @Override
  public PrintStream format(String format, @Nullable Object... args) {
    return format(Locale.ROOT, format, args);
  }

  @Override
  public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... args) {
    emit(String.format(locale, format, args));
    return this;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** A writer calls it under a real lock, where no thread may yield. */
  @Override
  public void write(byte[] bytes, int offset, int length) {
    output.addUnasked(bytes, offset, length);
  }

  @Override
  public void close() {}

  private void emit(String text) {
    StandardOutput.step(text);
    output.add(text);
  }
}
