package org.syncgrade.app.scoring.batch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.engine.trace.Message;

/** Words why an answer was not compiled, without whatever differs from student to student. */
final class CompileCauses {
  private static final int MAX_TEXT = 200;
  private static final Set<String> PUNCTUATION = Set.of("answer.full-width", "answer.wide-space");

  private CompileCauses() {}

  /** Returns the causes of a compile error: each missing library, or else the first error. */
  static List<Message> of(AssignmentResult result) {
    List<Message> libraries =
        result.hints().stream()
            .filter(hint -> hint.key().equals("answer.library"))
            .map(hint -> Message.of("grades.cause.library", hint.args().get(0)))
            .toList();
    if (!libraries.isEmpty()) {
      return libraries;
    }
    return result.hints().stream()
        .flatMap(hint -> ofHint(hint).stream())
        .findFirst()
        .or(
            () ->
                result.compileErrors().stream()
                    .findFirst()
                    .map(error -> Message.of("grades.cause.error", general(error.text()))))
        .stream()
        .toList();
  }

  /** Returns the reason for a review, in words that all share who need the same JDK. */
  static Message ofReview(Message why) {
    return why.key().equals("answer.newer-jdk")
        ? Message.of("grades.cause.jdk", why.args().get(3), why.args().get(4))
        : why;
  }

  private static Optional<Message> ofHint(Message hint) {
    if (hint.key().equals("answer.fixed-java")) {
      return Optional.of(Message.of("grades.cause.fixed-java", hint.args().get(0)));
    } else if (hint.key().equals("answer.import")) {
      return Optional.of(Message.of("grades.cause.import", hint.args().get(0)));
    } else if (PUNCTUATION.contains(hint.key())) {
      return Optional.of(Message.of("grades.cause.full-width"));
    }
    return Optional.of(Message.of("grades.cause.paste"))
        .filter(it -> hint.key().startsWith("paste."));
  }

  /** Keeps the compiler's first line and the unknown symbol, and drops the student's own class. */
  private static String general(String text) {
    String line =
        text.replaceFirst("\\R\\s*symbol: +", ": ")
            .replaceFirst("(?s)\\R.*", "")
            .replaceFirst("^\\S+ is not abstract", "a class is not abstract")
            .replaceFirst("^(\\S+\\(.*?\\)) in \\S+ cannot", "$1 cannot");
    return line.substring(0, Math.min(line.length(), MAX_TEXT));
  }
}
