package org.syncgrade.app.worker.compile;

import static org.syncgrade.app.course.custom.Toolchain.BASELINE;
import static org.syncgrade.app.course.custom.Toolchain.OLDEST;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds a language level at which sources compile. The order is the same on every JDK. */
final class Levels {
  /** That of the running JDK. */
  static final int OWN = Runtime.version().feature();

  /** These suit nearly every source. The baseline is first, since every JDK has it. */
  static final List<Integer> USUAL = Stream.of(BASELINE, OWN, OLDEST).distinct().toList();

  /**
   * Each is the last level, or the last in wide use, before Java took something away: {@code
   * Thread.suspend}, the names {@code record} and {@code yield}, {@code Thread.destroy}, {@code
   * var}.
   */
  static final List<Integer> BETWEEN =
      Stream.of(21, 15, 13, 10, 9).filter(level -> level < OWN).toList();

  private Levels() {}

  /** Returns the attempt that succeeds, or else the one that gets furthest. */
  static Attempt search(IntFunction<Attempt> compiler) {
    List<Attempt> failed = new ArrayList<>();
    int tooLow = 0;
    for (int level : Stream.concat(USUAL.stream(), BETWEEN.stream()).toList()) {
      if (failed.size() >= USUAL.size() && shareAnError(failed)) {
        break;
      }
      if (level > tooLow || USUAL.contains(level)) {
        Attempt attempt = compiler.apply(level);
        if (attempt.succeeded()) {
          return attempt;
        }
        failed.add(attempt);
        tooLow =
            attempt.problems().stream().anyMatch(Problem::wantsHigherLevel)
                ? Math.max(level, tooLow)
                : tooLow;
      }
    }
    return failed.stream().min(Attempt.FURTHEST).orElseThrow();
  }

  /** An error that the oldest and the newest level agree on is one at every level. */
  private static boolean shareAnError(List<Attempt> attempts) {
    Set<List<Object>> shared = new HashSet<>(identities(attempts.get(0)));
    attempts.forEach(attempt -> shared.retainAll(identities(attempt)));
    return !shared.isEmpty();
  }

  private static List<List<Object>> identities(Attempt attempt) {
    return attempt.problems().stream().map(Problem::identity).toList();
  }
}
