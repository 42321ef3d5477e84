package org.syncgrade.app.report.html;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.syncgrade.app.text.Messages;

/**
 * Says what the compiler's commonest errors mean. It goes by their English text, which is all that
 * a stored result has. The message {@code compiler.ID} gets the groups of the pattern.
 */
final class CompilerAdvice {
  private record Known(String id, Pattern start) {
    Known(String id, String start) {
      this(id, Pattern.compile(start));
    }
  }

  private static final String SYMBOL = "cannot find symbol(?:\\s+symbol)?:\\s+";

  private static final List<Known> KNOWN =
      List.of(
          new Known("no-variable", SYMBOL + "variable (.+)"),
          new Known("no-method", SYMBOL + "method (.+)"),
          new Known("no-class", SYMBOL + "class (.+)"),
          new Known("no-symbol", "cannot find symbol"),
          new Known("no-package", "package (\\S+) does not exist"),
          new Known("outside-class", "class, .*expected"),
          new Known("no-name", "<identifier> expected"),
          new Known("expected", "'(\\S+)' expected"),
          new Known("expected-either", "(\\S+) or (\\S+) expected"),
          new Known("end-of-file", "reached end of file"),
          new Known("illegal-start", "illegal start of"),
          new Known("illegal-character", "illegal character: (.+)"),
          new Known("no-statement", "not a statement"),
          new Known("unclosed", "unclosed "),
          new Known("no-if", "'else' without 'if'"),
          new Known("no-return-type", "invalid method declaration; return type required"),
          new Known("no-return", "missing return statement"),
          new Known("unreported", "unreported exception ([^;]+);"),
          new Known("never-thrown", "exception (\\S+) is never thrown"),
          new Known("lossy", "incompatible types: possible lossy conversion from (.+) to (.+)"),
          new Known("conversion", "incompatible types: (.+) cannot be converted to (.+)"),
          new Known("types", "incompatible types|incomparable types"),
          new Known("operands", "bad operand types? .*operator '(.+)'"),
          new Known("arguments", "(?:method|constructor) (\\S+) in .* cannot be applied"),
          new Known("arguments", "no suitable (?:method|constructor) found for ([^(]+)"),
          new Known("abstract", ".+ is not abstract and does not override abstract method (.+) in"),
          new Known("no-override", "method does not override or implement"),
          new Known("weaker", ".* cannot (?:implement|override) .*\\s+attempting to assign weaker"),
          new Known(
              "throws-more",
              ".* cannot (?:implement|override) .*\\s+overridden method does not throw (.+)"),
          new Known("other-return", ".* cannot (?:implement|override) .*\\s+return type"),
          new Known("unset", "variable (\\S+) (?:might not have been|not) initialized"),
          new Known("final", "cannot assign a value to (?:static )?final variable (\\S+)"),
          new Known("captured", "local variables referenced from"),
          new Known("twice", "(?:variable|method|constructor) (\\S+) is already defined"),
          new Known("twice", "duplicate class: (\\S+)"),
          new Known("static", "non-static (?:variable|method) (.+) cannot be referenced"),
          new Known("private", "(.+) has (?:private|protected) access"),
          new Known("file-name", "(?:class|interface|enum) (\\S+) is public, should be declared"),
          new Known("unreachable", "unreachable statement"),
          new Known("generic-array", "generic array creation"),
          new Known("primitive", "(\\S+) cannot be dereferenced"));

  private CompilerAdvice() {}

  /** Returns a plain sentence on this error, unless it is a rare one. */
  static Optional<String> on(String error, Messages messages) {
    for (Known known : KNOWN) {
      Matcher match = known.start().matcher(error);
      if (match.lookingAt()) {
        Object[] parts =
            IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group).toArray();
        return Optional.of(messages.text("compiler." + known.id(), parts));
      }
    }
    return Optional.empty();
  }
}
