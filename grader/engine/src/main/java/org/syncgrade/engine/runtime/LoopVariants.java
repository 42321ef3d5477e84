package org.syncgrade.engine.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches a program's comparisons during a stretch in which threads seem to go round for ever. If
 * the two sides of one keep drawing closer, the gap is a loop variant (Floyd, 1967): the comparison
 * will come out otherwise in the end, so the stretch does not show that the run is endless.
 */
public final class LoopVariants {
  /** What is done with two numbers. All but the first draw closer to a carry. */
  public enum Operator {
    COMPARE,
    REMAINDER,
    MASK,
    SHIFT
  }

  /**
   * A comparison whose sides will meet.
   *
   * @param line its file and line
   * @param ticks when, counted from the start of the execution
   */
  public record Variant(String line, long ticks) {}

  /** At ten nanoseconds a tick, this is a day. No run is followed for longer. */
  private static final long NEVER = Clock.DAY / 10;

  private static final class Gap {
    private final String line;
    private final long first;
    private final long firstSeen;
    private long latest;
    private boolean steady = true;

    Gap(String line, long gap, long now) {
      this.line = line;
      first = gap;
      firstSeen = now;
      latest = gap;
    }
  }

  /** Whether a thread has gone round a loop that waits for another. */
  public boolean sawWait;

  /** By thread and comparison. */
  private final List<List<@Nullable Gap>> gaps = new ArrayList<>();

  /** Has seen nothing yet. */
  public LoopVariants() {}

  void note(ModelThread thread, int id, String line, Operator operator, long left, long right) {
    if (thread.index() < 0) {
      return;
    }
    while (gaps.size() <= thread.index()) {
      gaps.add(new ArrayList<>());
    }
    List<@Nullable Gap> own = gaps.get(thread.index());
    while (own.size() <= id) {
      own.add(null);
    }
    long gap =
        switch (operator) {
          case COMPARE -> right - left;
          case REMAINDER -> right == 0 ? 0 : right - left % right;
          case MASK -> right - (left & right);
          case SHIFT -> ~left & ((1L << right) - 1);
        };
    Gap known = own.get(id);
    if (known == null) {
      own.set(id, new Gap(line, gap, thread.execution().ticks()));
    } else {
      known.steady &=
          known.latest > 0 ? gap > 0 && gap <= known.latest : gap < 0 && gap >= known.latest;
      known.latest = gap;
    }
  }

  /** Returns the one whose sides will meet first, at their pace up to a tick, if any. */
  public @Nullable Variant soonest(long now) {
    return gaps.stream()
        .flatMap(List::stream)
        .flatMap(Stream::ofNullable)
        .filter(gap -> gap.steady && gap.latest != gap.first)
        .map(
            gap ->
                new Variant(
                    gap.line,
                    (long)
                        (now
                            + (double) gap.latest
                                / (gap.first - gap.latest)
                                * (now - gap.firstSeen))))
        .filter(variant -> variant.ticks() < NEVER)
        .min(Comparator.comparingLong(Variant::ticks))
        .orElse(null);
  }
}
