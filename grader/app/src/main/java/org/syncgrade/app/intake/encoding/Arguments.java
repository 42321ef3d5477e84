package org.syncgrade.app.intake.encoding;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recovers the command-line arguments that the JVM could not decode, as under {@code LANG=C}, or on
 * a Windows whose code page lacks their characters.
 */
public final class Arguments {
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  /** {@code syncgrade.cmd} repeats its arguments here, since the environment is in Unicode. */
  private static final String TYPED = "SYNCGRADE_ARGUMENTS";

  private Arguments() {}

  /**
   * Returns {@code args}, with each spoilt one read again from its bytes where Linux keeps them.
   */
  public static String[] recover(String[] args) {
    String typed = System.getenv(TYPED);
    if (typed != null && !canCarry(typed)) {
      return splitAsWindows(typed).toArray(String[]::new);
    }
    if (Stream.of(args).noneMatch(Arguments::isSpoilt)) {
      return args;
    }
    String[] words;
    try {
      words = Files.readString(COMMAND_LINE, StandardCharsets.ISO_8859_1).split("\0", -1);
    } catch (IOException otherSystem) {
      return args;
    }
    // The JVM's own words come first, and an empty one follows the last terminator.
    int first = words.length - 1 - args.length;
    return IntStream.range(0, args.length)
        .mapToObj(
            i ->
                first > 0 && isSpoilt(args[i])
                    ? TextDecoder.text(words[first + i].getBytes(StandardCharsets.ISO_8859_1))
                    : args[i])
        .toArray(String[]::new);
  }

  /**
   * Tells whether this text reaches a JVM whole on its command line. Windows uses its code page.
   */
  public static boolean canCarry(String text) {
    return File.separatorChar != '\\'
        || Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(text);
  }

  /** Quotes group words, and backslashes escape only where a quote follows them. */
  static List<String> splitAsWindows(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char sign = line.charAt(i);
      if (!quoted && (sign == ' ' || sign == '\t')) {
        Optional.ofNullable(word).map(String::valueOf).ifPresent(words::add);
        word = null;
      } else {
        word = word == null ? new StringBuilder() : word;
        if (sign == '"') {
          word.setLength(word.length() - (backslashes + 1) / 2);
        }
        if (sign == '"' && backslashes % 2 == 0) {
          quoted = !quoted;
        } else {
          word.append(sign);
        }
      }
      backslashes = sign == '\\' ? backslashes + 1 : 0;
    }
    Optional.ofNullable(word).map(String::valueOf).ifPresent(words::add);
    return words;
  }

  private static boolean isSpoilt(String arg) {
    return arg.contains("\uFFFD");
  }
}
