package org.syncgrade.engine.model;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** What a program has printed, where that is judged. All of it is a part of the state. */
public final class StandardOutput implements Stateful {
  /** Of more bytes than this, the rest is not kept. */
  public static final int MOST_BYTES = 4 << 20;

  private static final int MOST_SHOWN = 80;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final List<Integer> lineEnds = new ArrayList<>();
  private long digest;
  private boolean overflowed;

  private StandardOutput() {}

  /** Returns that of an execution. */
  public static StandardOutput of(Execution execution) {
    return execution
        .objects()
        .companion(execution, StandardOutput.class, unused -> new StandardOutput());
  }

  /** Returns that of the running execution. */
  public static StandardOutput current() {
    return of(ModelThread.current().execution());
  }

  /** Yields before a print. That orders nothing, since Java does not promise that it does. */
  public static void step(String text) {
    ModelThread.current().await(new Print(text));
  }

  /** Returns the start of some output, on one line and fit for a terminal. */
  public static String excerpt(String text) {
    String line =
        text.replaceFirst("\\R\\z", "").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    boolean fits = line.codePointCount(0, line.length()) <= MOST_SHOWN;
    return fits ? line : line.substring(0, line.offsetByCodePoints(0, MOST_SHOWN)) + "...";
  }

  /** Adds a text. */
  public void add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    add(bytes, 0, bytes.length);
  }

  /** Adds what a writer of the JDK passes on, between whose calls no other thread could print. */
  public void addUnasked(byte[] bytes, int offset, int length) {
    ModelThread.current().execution().cutOff(CutOff.CALLBACK);
    add(bytes, offset, length);
  }

  private void add(byte[] bytes, int offset, int length) {
    JdkStubs.log((Object) null);
    ModelThread.current().spend(length);
    overflowed |= length > MOST_BYTES - kept.size();
    kept.write(bytes, offset, overflowed ? 0 : length);
    for (int i = offset; i < offset + length; i++) {
      digest = (digest ^ digest >>> 29) * 0x9E3779B97F4A7C15L + bytes[i] + 256;
      if (bytes[i] == '\n' && !overflowed) {
        lineEnds.add(ModelThread.current().execution().steps());
      }
    }
  }

  /** Returns after how many steps a line, counted from 1, was complete, if it is. */
  public OptionalInt endOfLine(int line) {
    return line <= lineEnds.size() ? OptionalInt.of(lineEnds.get(line - 1)) : OptionalInt.empty();
  }

  /** Returns the text so far, or null if there was too much of it. */
  public @Nullable String text() {
    return overflowed ? null : kept.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(digest);
  }

  private static final class Print extends Operation {

    private final String text;

    Print(String text) {
      super(null, Access.NONE, true);
      this.text = text;
    }

    @Override
    public boolean isPrompt(ModelThread thread) {
      return thread.execution().isSettingUp();
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return EventKind.PRINT.of(excerpt(text));
    }
  }
}
