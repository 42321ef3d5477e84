package org.syncgrade.engine.explain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Site;

/** Describes what student code threw, without running any more of it. */
public final class Throwables {
  private static final int LONGEST_TEXT = 200;

  private Throwables() {}

  /** Returns its class and its message. */
  public static String text(Throwable thrown, Program program) {
    String name = thrown.getClass().getName().replaceAll(".*[.$]", "");
    // The JVM words these itself, differently from version to version.
    boolean mute =
        thrown instanceof NullPointerException || overrides(thrown, "getMessage", program);
    String detail = mute ? null : thrown.getMessage();
    return detail == null ? name : String.format("%s: %." + LONGEST_TEXT + "s", name, detail);
  }

  /** Returns the student's line at which it was made, if that is known. */
  public static @Nullable Site siteOf(Throwable thrown, Program program) {
    return overrides(thrown, "getStackTrace", program)
        ? null
        : Arrays.stream(thrown.getStackTrace())
            .filter(frame -> program.declares(frame.getClassName()) && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> Site.at(String.valueOf(frame.getFileName()), frame.getLineNumber()))
            .orElse(null);
  }

  private static boolean overrides(Throwable thrown, String method, Program program) {
    try {
      return program.owns(thrown.getClass().getMethod(method).getDeclaringClass());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
