package org.syncgrade.app.intake.encoding;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recovers the command-line arguments that the JVM could not decode, as under {@code LANG=C}. */
public final class Arguments {
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private Arguments() {}

  /**
   * Returns {@code args}, with each spoilt one read again from its bytes where Linux keeps them.
   */
  public static String[] recover(String[] args) {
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

  private static boolean isSpoilt(String arg) {
    return arg.contains("\uFFFD");
  }
}
