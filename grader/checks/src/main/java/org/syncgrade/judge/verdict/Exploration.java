package org.syncgrade.judge.verdict;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;

/**
 * What the search of a whole program came to.
 *
 * @param judgements in the order of their criteria; one that fails has one for each of its faults
 * @param notes what the reader should know about the search, such as that the program never ends
 */
public record Exploration(List<Judgement> judgements, Coverage coverage, List<Message> notes) {
  /** Describes a program that could not be searched at all. */
  public static Exploration undecided(Set<Criterion> criteria, Obstacle obstacle) {
    return new Exploration(
        criteria.stream().sorted().map(obstacle::judgement).toList(),
        new Coverage("main", 0, false),
        List.of());
  }

  /** Returns the faults. */
  public List<Judgement> findings() {
    return judgements.stream().filter(one -> one.verdict() == Verdict.FAIL).toList();
  }

  /** Returns why the criteria without a fault are undecided, or null if they pass. */
  public @Nullable Obstacle obstacle() {
    return judgements.stream()
        .filter(one -> one.verdict() == Verdict.INCONCLUSIVE)
        .map(one -> new Obstacle(requireNonNull(one.message()), one.trace()))
        .findFirst()
        .orElse(null);
  }

  /** Tells whether every interleaving was covered. */
  public boolean exhaustive() {
    return coverage.finished();
  }

  /** Returns one judgement for each criterion. Its further faults are named in its hints. */
  public List<Judgement> verdicts() {
    Map<Criterion, Judgement> first = new EnumMap<>(Criterion.class);
    for (Judgement next : judgements) {
      first.merge(
          next.criterion(),
          next,
          (shown, further) -> shown.withHint(requireNonNull(further.message())));
    }
    return List.copyOf(first.values());
  }
}
