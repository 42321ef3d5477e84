package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.Status;

/**
 * Recognises a program that fails to compile as Java 17 only because it was written for a later
 * release. Nobody told the author of a whole program which to use, so that is no fault of theirs.
 */
final class NewerJava {
  /** What the compilers of JDK 17 to 25 say of later syntax and library. */
  private static final Pattern ERROR =
      Pattern.compile(
          String.join(
              "|",
              "not supported in -source",
              "preview (feature|API)",
              "Duration cannot be converted to long",
              "'_' is a keyword",
              "symbol: +method (ofVirtual|ofPlatform|startVirtualThread|isVirtual|threadId)\\(",
              "symbol: +method new(Virtual)?ThreadPerTaskExecutor\\(",
              "symbol: +method (close|state|resultNow|exceptionNow)\\(\\)\\s+location: .*(Executor|ForkJoinPool|Future)",
              "symbol: +method ((get|add|remove)(First|Last)|reversed)\\(.*\\s+location: .*(List|Set|Vector)\\b",
              "symbol: +method (clamp|ceilDiv)\\(.*\\s+location: class (java.lang.)?Math",
              "symbol: +(class|variable) (StructuredTaskScope|ScopedValue|Sequenced\\w+|IO)\\b",
              "package (StructuredTaskScope|ScopedValue) does not exist",
              "symbol: +class Builder\\s+location: class (java.lang.)?Thread\\b",
              "(Executor\\w*|ForkJoinPool) cannot be converted to (java.lang.)?AutoCloseable",
              "for (sleep|join)\\((java.time.)?Duration\\)"));

  /** Later syntax that the compiler of JDK 17 takes for a plain mistake: a record pattern. */
  private static final Pattern CODE =
      Pattern.compile("\\b(instanceof|case) +\\p{Lu}[\\w.]*\\(\\s*\\w[\\w.<>]* +\\w");

  /** A {@code main} without {@code static}, or without parameters. */
  private static final Pattern MAIN =
      Pattern.compile(
          "^\\s*((public\\s+)?void\\s+main\\s*\\(|(public\\s+)?static\\s+void\\s+main\\s*\\(\\s*\\))");

  private NewerJava() {}

  /** Leaves a program undecided if any of its errors is of that kind. */
  static Optional<Outcome> in(List<CompileError> errors) {
    return errors.stream()
        .filter(error -> ERROR.matcher(error.text()).find() || CODE.matcher(error.code()).find())
        .findFirst()
        .map(error -> undecided(error.file(), error.line(), error.code()));
  }

  /** Leaves a program undecided that starts in one of the later forms of {@code main}. */
  static Optional<Outcome> mainIn(SourceFile source) {
    List<String> lines = source.text().lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> MAIN.matcher(lines.get(i)).find())
        .mapToObj(i -> undecided(source.path(), i + 1, lines.get(i)))
        .findFirst();
  }

  private static Outcome undecided(String file, int line, String code) {
    String shown = code.strip();
    return Outcome.Unanswered.of(
        Status.NEEDS_REVIEW,
        "answer.newer-java",
        file,
        line,
        shown.substring(0, Math.min(shown.length(), 200)));
  }
}
