package org.syncgrade.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Objects;
import java.util.Scanner;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Notes;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Stands for {@code System.in}. It gives a line at a time, as a terminal does, so a program may
 * make a new {@code Scanner} for each question.
 *
 * <p>Once the text has run out, a call that can cope with the end is told of it. Any other waits
 * for ever, as it would for a person who types no more.
 */
public final class StandardInput extends InputStream implements Stateful {
  /** A program that has been told of the end so often is asking for more. */
  private static final int MOST_ENDS = 50;

  private static final int LAPS_PER_CALL = 64;

  /** What a call wants. */
  public enum Want {
    /** A token or a line of a {@code Scanner}, which would throw at the end. */
    TOKEN,
    LINE,
    /** Characters or bytes, in a program that uses them without a test for the end. */
    DATA,
    /** Anything, or the news that there is no more. */
    DATA_OR_END,
    /** To know whether there is something to read. */
    READINESS
  }

  private final byte[] text;
  private final Notes<Boolean> readers = new Notes<>();
  private @Nullable BufferedReader console;
  private int position;
  private int ends;
  private boolean asked;
  private boolean closed;
  private boolean ranOut;

  StandardInput(String text) {
    this.text = text.getBytes(UTF_8);
  }

  boolean hasRunOut() {
    return ranOut;
  }

  /** Follows the creation of a reader, a stream or a scanner on top of another. */
  public static void wraps(Object wrapper, @Nullable Object source) {
    StandardInput input = Jvm.current().input();
    if (input.feeds(source)) {
      input.readers.add(wrapper, 0, true);
    }
  }

  /** Precedes a call that reads, and never returns if it would have to wait. */
  public static void before(@Nullable Object reader, Want want) {
    ModelThread thread = ModelThread.current();
    StandardInput input = Jvm.current().input();
    if (input.feeds(reader) && !input.closed && input.keepsWaiting(requireNonNull(reader), want)) {
      Steps.worked();
      thread.await(new ForMore());
    }
  }

  /** Stands for {@code IO.readln}. */
  public static @Nullable String readln(String prompt) throws IOException {
    return readln();
  }

  public static @Nullable String readln() throws IOException {
    return console().readLine();
  }

  /** Returns what {@code IO.readln} reads from. */
  public static BufferedReader console() {
    StandardInput input = Jvm.current().input();
    if (input.console == null) {
      input.console = new BufferedReader(new InputStreamReader(input, UTF_8));
      wraps(input.console, input);
    }
    return requireNonNull(input.console);
  }

  @Override
  public int read() throws IOException {
    requireOpen();
    return position < text.length ? text[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    Objects.checkFromIndexSize(offset, most, into.length);
    requireOpen();
    int count = 0;
    while (count < most && position < text.length && (count == 0 || text[position - 1] != '\n')) {
      into[offset + count++] = text[position++];
    }
    return count == 0 && most > 0 ? -1 : count;
  }

  /** A buffer that asks by itself learns of nothing, so that it leaves the next line alone. */
  @Override
  public int available() throws IOException {
    requireOpen();
    return asked ? text.length - position : 0;
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(position);
    fingerprint.add(ends);
    fingerprint.add(closed);
    fingerprint.add(ranOut);
  }

  private boolean feeds(@Nullable Object reader) {
    return reader == this || (reader != null && readers.get(reader, 0) != null);
  }

  private boolean keepsWaiting(Object reader, Want want) {
    ModelThread.current().spend(LAPS_PER_CALL);
    asked = want == Want.READINESS;
    boolean inVain = !hasMore(reader, want) && (want != Want.DATA_OR_END || ++ends > MOST_ENDS);
    if (ends > MOST_ENDS) {
      Steps.cutOff(CutOff.END_OF_INPUT);
    }
    ranOut |= inVain;
    return inVain && !asked;
  }

  private boolean hasMore(Object reader, Want want) {
    try {
      if (reader instanceof Scanner scanner) {
        return want == Want.TOKEN
            ? scanner.hasNext()
            : want == Want.LINE
                ? scanner.hasNextLine()
                : position < text.length || scanner.hasNext();
      }
      return position < text.length
          || (reader instanceof Reader chars
              ? chars.ready()
              : ((InputStream) reader).available() > 0);
    } catch (IOException closedAlready) {
      return true; // The call itself will say so.
    }
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream closed");
    }
  }

  /** A wait that not even an interrupt ends. */
  private static final class ForMore extends Operation {
    @Override
    public int ways(ModelThread thread) {
      return 0;
    }

    @Override
    public Waiting waiting() {
      return Waiting.INPUT;
    }
  }
}
