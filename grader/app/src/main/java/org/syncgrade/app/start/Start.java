package org.syncgrade.app.start;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/**
 * The jar's main class. It alone is compiled for Java 8, so that a Java too old for the rest can
 * say so. That Java would exit 1 otherwise, which means that the student's work falls short.
 */
public final class Start {
  private static final int OLDEST_JAVA = 17;
  private static final int UNDECIDED = 3;

  private Start() {}

  /** Runs the command line, if this Java can. */
  public static void main(String[] args) throws Throwable {
    String version = System.getProperty("java.specification.version");
    if (isTooOld(version)) {
      System.err.println(refusal(version, System.getProperty("java.home")));
      System.exit(UNDECIDED);
    }
    try {
      Class.forName("org.syncgrade.app.cli.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** Up to Java 8, versions were 1.8 and the like. */
  static boolean isTooOld(String version) {
    return Double.parseDouble(version) < OLDEST_JAVA;
  }

  /** In both languages, since the code that chooses one cannot run. */
  static String refusal(String version, String home) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String language : new String[] {"en", "zh"}) {
      Properties messages = new Properties();
      String bundle = "/org/syncgrade/messages/start_" + language + ".properties";
      try (Reader in =
          new InputStreamReader(Start.class.getResourceAsStream(bundle), StandardCharsets.UTF_8)) {
        messages.load(in);
      }
      String sentence =
          messages.getProperty("start.old-java").replace("{0}", version).replace("{1}", home);
      text.append(String.format("syncgrade: %s%n", sentence));
    }
    return text.toString().trim();
  }
}
