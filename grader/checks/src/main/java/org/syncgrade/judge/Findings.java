package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.evidence.Explanation;
import org.syncgrade.judge.evidence.Replay;
import org.syncgrade.judge.scenario.Setup;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/** Collects the verdicts on one solution. Nothing is charged that has not been replayed. */
final class Findings {
  private static final int SHRINKING_WORK = 150_000;
  private static final int REST_WORK = 150_000;

  private final Set<Criterion> wanted;
  private final Consumer<Judgement> listener;
  private final Map<Criterion, Verdict> verdicts = new EnumMap<>(Criterion.class);
  private final Map<Criterion, List<Coverage>> coverage = new EnumMap<>(Criterion.class);
  private final Set<Criterion> doubted = EnumSet.noneOf(Criterion.class);

  Findings(Set<Criterion> wanted, Consumer<Judgement> listener) {
    this.wanted = wanted;
    this.listener = listener;
  }

  /** Tells whether a criterion is wanted, and has no verdict yet. */
  boolean isOpen(Criterion criterion) {
    return wanted.contains(criterion) && !verdicts.containsKey(criterion);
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

  /** Notes that a fault was seen and could not be made to happen again. */
  void doubt(Criterion criterion) {
    doubted.add(criterion);
  }

  /** Gives the verdict on a criterion whose search has ended without a charge. */
  void close(Criterion criterion) {
    give(
        doubted.contains(criterion)
            ? Judgement.of(criterion, Verdict.INCONCLUSIVE, Message.of("judge.unrepeatable"))
            : Judgement.pass(criterion, coverageOf(criterion)));
  }

  /** Fails a criterion if the evidence holds on replay, and tells whether it did. */
  <S> boolean charge(Criterion criterion, Setup<S> setup, Evidence evidence) {
    if (!restsAreReal(setup, evidence)) {
      return false;
    }
    Evidence shrunk = Replay.shrink(setup, evidence, new Budget(SHRINKING_WORK));
    Optional<Explanation> explanation = Replay.explain(setup, shrunk);
    explanation.ifPresent(
        found -> give(failure(criterion, setup.scenario(), shrunk, found, coverageOf(criterion))));
    return explanation.isPresent();
  }

  static Judgement failure(
      Criterion criterion,
      Scenario<?> scenario,
      Evidence evidence,
      Explanation found,
      List<Coverage> coverage) {
    Witness witness = new Witness(scenario.id(), evidence.encode());
    return new Judgement(
        criterion, Verdict.FAIL, coverage, found.message(), found.hints(), found.trace(), witness);
  }

  /** Where threads that could still move were taken to be at rest, none may ever get through. */
  private static <S> boolean restsAreReal(Setup<S> setup, Evidence evidence) {
    int[] prefix = evidence.prefix().stream().mapToInt(choice -> choice).toArray();
    return IntStream.range(0, prefix.length)
        .filter(step -> prefix[step] == Choices.QUIESCE)
        .allMatch(
            step -> Replay.isAtRest(setup, evidence.after(Arrays.copyOf(prefix, step)), REST_WORK));
  }

  private List<Coverage> coverageOf(Criterion criterion) {
    return List.copyOf(coverage.getOrDefault(criterion, List.of()));
  }
}
