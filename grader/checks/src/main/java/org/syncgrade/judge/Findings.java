package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.checker.Checker;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Suspects;
import org.syncgrade.judge.checker.Target;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Obstacle;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/**
 * Collects the verdicts on one solution or program. Nothing is charged that has not been replayed.
 */
final class Findings {

  private final Set<Criterion> wanted;
  private final Consumer<Judgement> listener;
  private final Map<Criterion, Verdict> verdicts = new EnumMap<>(Criterion.class);
  private final Map<Criterion, List<Coverage>> coverage = new EnumMap<>(Criterion.class);
  private final Map<Criterion, Obstacle> doubts = new EnumMap<>(Criterion.class);

  Findings(Set<Criterion> wanted, Consumer<Judgement> listener) {
    this.wanted = wanted;
    this.listener = listener;
  }

  /** Tells whether a criterion is wanted, and has no verdict yet. */
  boolean isOpen(Criterion criterion) {
    return wanted.contains(criterion) && !verdicts.containsKey(criterion);
  }

  boolean isWanted(Criterion criterion) {
    return wanted.contains(criterion);
  }

  boolean is(Criterion criterion, Verdict verdict) {
    return verdicts.get(criterion) == verdict;
  }

  void give(Judgement judgement) {
    if (isOpen(judgement.criterion())) {
      verdicts.put(judgement.criterion(), judgement.verdict());
      listener.accept(judgement);
    }
  }

  void cover(Criterion criterion, Coverage searched) {
    coverage.computeIfAbsent(criterion, unused -> new ArrayList<>()).add(searched);
  }

  /** Notes why a criterion cannot pass, although nothing has been charged. */
  void doubt(Criterion criterion, Obstacle reason) {
    doubts.putIfAbsent(criterion, reason);
  }

  /** Gives the verdict on a criterion whose search has ended without a charge. */
  void close(Criterion criterion) {
    give(
        doubts.containsKey(criterion)
            ? doubts.get(criterion).judgement(criterion)
            : Judgement.pass(criterion, coverageOf(criterion)));
  }

  /** Takes in a search that was made for some criteria. */
  void take(Target<?> target, String name, Set<Criterion> judged, Checker outcome) {
    for (Criterion criterion : judged) {
      cover(criterion, outcome.coverage(name));
      if (!outcome.gotAnywhere()) {
        doubt(criterion, Obstacle.of("judge.nowhere", name));
      }
    }
    outcome.doubts.forEach(this::doubt);
    charge(target, outcome.suspects);
  }

  /** Fails each open criterion against which a search has a counterexample that holds on replay. */
  void charge(Target<?> target, Suspects suspects) {
    for (Criterion criterion : Criterion.values()) {
      if (isOpen(criterion) && suspects.has(criterion)) {
        charge(criterion, target, suspects.confirm(criterion));
      }
    }
  }

  /** Fails a criterion by what the replays of its suspects have shown. */
  void charge(Criterion criterion, Target<?> target, List<Suspects.Finding> confirmed) {
    if (confirmed.isEmpty()) {
      doubt(criterion, Obstacle.of("judge.unrepeatable"));
    } else {
      verdicts.put(criterion, Verdict.FAIL);
      confirmed.forEach(
          one -> listener.accept(failure(criterion, target, one, coverageOf(criterion))));
    }
  }

  /** Runs a stored counterexample again. */
  static Optional<Judgement> replay(Criterion criterion, Target<?> target, Witness witness) {
    return Counterexample.parse(witness.schedule())
        .flatMap(claim -> Suspects.explain(target, claim))
        .map(found -> failure(criterion, target, found, List.of()));
  }

  private static Judgement failure(
      Criterion criterion, Target<?> target, Suspects.Finding finding, List<Coverage> coverage) {
    Explanation found = finding.explanation();
    Witness witness = new Witness(target.id(), finding.counterexample().encode());
    return new Judgement(
        criterion, Verdict.FAIL, coverage, found.message(), found.hints(), found.trace(), witness);
  }

  private List<Coverage> coverageOf(Criterion criterion) {
    return List.copyOf(coverage.getOrDefault(criterion, List.of()));
  }
}
