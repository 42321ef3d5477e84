package org.syncgrade.judge.program;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.engine.model.StandardOutput;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.ExpectedOutput;

/** Holds a program's whole output against what is expected, and says where the two part. */
final class OutputCheck {
  /** Why an output is wrong, and its first line, from 1, that is wrong or missing. */
  record Fault(Message why, int line) {}

  private final ExpectedOutput expected;
  private final Pattern pattern;

  OutputCheck(ExpectedOutput expected) {
    this.expected = expected;
    String text = unix(expected.text());
    pattern = Pattern.compile(text, expected.isPattern() ? 0 : Pattern.LITERAL);
  }

  /** Returns why an output is wrong, if it is. The end of its last line need not be expected. */
  Optional<Fault> fault(String printed) {
    String text = unix(printed);
    Matcher matcher = pattern.matcher(text);
    if (matcher.matches()
        || (text.endsWith("\n") && matcher.region(0, text.length() - 1).matches())) {
      return Optional.empty();
    } else if (text.isEmpty()) {
      return Optional.of(new Fault(Message.of("program.output.none"), 1));
    }
    List<String> lines = List.of(text.split("(?<=\n)", 0));
    int fitting = 0;
    // What no right output begins with stays so as it grows, and so can be found by halving.
    for (int unfit = lines.size() + 1; unfit - fitting > 1; ) {
      int middle = (fitting + unfit) / 2;
      if (mayBegin(String.join("", lines.subList(0, middle)))) {
        fitting = middle;
      } else {
        unfit = middle;
      }
    }
    if (fitting == lines.size()) {
      String last = StandardOutput.excerpt(lines.get(fitting - 1));
      return Optional.of(new Fault(Message.of("program.output.short", fitting, last), fitting + 1));
    }
    String wrong = StandardOutput.excerpt(lines.get(fitting));
    List<String> right = expected.isPattern() ? List.of() : expected.text().lines().toList();
    Message why =
        fitting < right.size()
            ? Message.of(
                "program.output.other",
                fitting + 1,
                wrong,
                StandardOutput.excerpt(right.get(fitting)))
            : Message.of("program.output.line", fitting + 1, wrong);
    return Optional.of(new Fault(why, fitting + 1));
  }

  private boolean mayBegin(String start) {
    if (!expected.isPattern()) {
      return (unix(expected.text()) + '\n').startsWith(start);
    }
    Matcher matcher = pattern.matcher(start);
    return matcher.matches() || matcher.hitEnd() || matcher.region(0, start.length() - 1).matches();
  }

  private static String unix(String text) {
    return text.replace("\r\n", "\n");
  }
}
