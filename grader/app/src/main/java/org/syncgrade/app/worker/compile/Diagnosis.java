package org.syncgrade.app.worker.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.Status;
import org.syncgrade.engine.trace.Message;

/** Tells whether a failed compilation is the student's mistake, or beyond this grader. */
final class Diagnosis {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_LIBRARIES = 5;

  private Diagnosis() {}

  static List<CompileError> errors(Attempt attempt) {
    return attempt.problems().stream().limit(MAX_ERRORS).map(Problem::error).toList();
  }

  /**
   * Explains a failure.
   *
   * @param fixed the rubric's language level, if it has one
   * @param compilesOtherwise whether another level than that would do
   */
  static Outcome.Unanswered of(
      Attempt attempt, @Nullable Integer fixed, boolean compilesOtherwise) {
    Optional<Feature> newest = newest(attempt).filter(feature -> feature.release() > Levels.OWN);
    if (newest.isPresent() && (fixed == null || newest.get().release() <= fixed)) {
      return undecided(newest.get());
    }
    List<Message> hints = new ArrayList<>();
    Set<String> named = new HashSet<>();
    for (Imports.Missing library : attempt.missing) {
      CompileError at = library.problem().error();
      if (Imports.isLombok(library.name())) {
        return Outcome.Unanswered.of(Status.NEEDS_REVIEW, "answer.lombok", at.file(), at.line());
      } else if (library.isLibrary() && named.size() < MAX_LIBRARIES && named.add(library.name())) {
        hints.add(Message.of("answer.library", library.name(), at.file(), at.line()));
      }
    }
    if (fixed != null && (compilesOtherwise || newest.isPresent())) {
      hints.add(0, Message.of("answer.fixed-java", fixed));
    }
    List<CompileError> errors = errors(attempt);
    hints.addAll(CompileHints.of(errors, attempt.read()));
    CompileError first = errors.get(0);
    Message message = Message.of("answer.compile-error", first.file(), first.line(), first.text());
    return new Outcome.Unanswered(Status.COMPILE_ERROR, message, hints, errors);
  }

  private static Outcome.Unanswered undecided(Feature use) {
    String file = use.source().path();
    return use.release() == Feature.PREVIEW
        ? Outcome.Unanswered.of(Status.NEEDS_REVIEW, "answer.preview", file, use.line(), use.code())
        : Outcome.Unanswered.of(
            Status.NEEDS_REVIEW,
            "answer.newer-jdk",
            file,
            use.line(),
            use.code(),
            use.release(),
            Levels.OWN);
  }

  /** Returns the first use of the latest release that the sources need. */
  private static Optional<Feature> newest(Attempt attempt) {
    List<Problem> problems = attempt.problems();
    List<Feature> known =
        Stream.concat(
                attempt.newerApi.stream(),
                attempt.read().stream().flatMap(it -> NewerSyntax.in(it, problems).stream()))
            .toList();
    // What this JDK has as a preview may be final in a later one, which is then the thing to say.
    Stream<Feature> previews =
        problems.stream()
            .filter(it -> it.isPreview() && known.stream().allMatch(f -> f.release() <= Levels.OWN))
            .flatMap(
                it ->
                    Stream.ofNullable(it.source())
                        .map(source -> new Feature(Feature.PREVIEW, source, it.error().line())));
    return Stream.concat(known.stream(), previews)
        .min(Comparator.comparingInt((Feature it) -> -it.release()).thenComparing(Feature::line));
  }
}
