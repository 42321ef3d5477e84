package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.search.Budget;

/** The counterexamples that one search has turned up, by the criterion that they would cost. */
public final class Suspects<R extends Run> {
  private static final int MOST_PER_FAULT = 4;
  private static final int MOST_FAULTS = 5;

  /** After this many claims have failed their checks, those of that sort are not checked. */
  private static final int MOST_REJECTED = 30;

  private static final int SHRINKING_WORK = 150_000;

  /** A counterexample that has been replayed, with what it shows. */
  public record Finding(Counterexample counterexample, Explanation explanation) {}

  private record Report(Counterexample claim, boolean presumesSafety, boolean trustsRests) {}

  private final Target<R> target;
  private final boolean runsOn;
  private final @Nullable Criterion ofSpurious;
  private final Map<Criterion, Map<String, List<Counterexample>>> found =
      new EnumMap<>(Criterion.class);
  private final Map<Criterion, Counterexample> ifSafe = new EnumMap<>(Criterion.class);
  private final List<Report> unchecked = new ArrayList<>();
  private int rejected;

  /** If {@code ofSpurious} is given, it is what a violation costs that needs a spurious wake-up. */
  Suspects(Target<R> target, boolean runsOn, @Nullable Criterion ofSpurious) {
    this.target = target;
    this.runsOn = runsOn;
    this.ofSpurious = ofSpurious;
  }

  /** Tells whether there is one against a criterion. */
  public boolean has(Criterion criterion) {
    return found.containsKey(criterion);
  }

  /** Tells whether there is none at all. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Tells whether one shows before the first step. */
  public boolean anyIsImmediate(Criterion criterion) {
    return faults(criterion).stream()
        .flatMap(List::stream)
        .anyMatch(claim -> claim.prefix().isEmpty());
  }

  /** Adds those that would also show as a mere consequence of a failure of safety. */
  public void presumeSafety() {
    ifSafe.values().forEach(claim -> add(claim.criterion(), claim));
  }

  /** Replays those against a criterion, and returns one finding for each fault that shows again. */
  public List<Finding> confirm(Criterion criterion) {
    return faults(criterion).stream()
        .flatMap(claims -> claims.stream().map(this::explain).flatMap(Optional::stream).limit(1))
        .toList();
  }

  /** Replays one claim as it is. */
  public static <R extends Run> Optional<Finding> explain(Target<R> target, Counterexample claim) {
    return target.explain(claim).map(explanation -> new Finding(claim, explanation));
  }

  private Optional<Finding> explain(Counterexample claim) {
    Counterexample shrunk =
        Replay.shrink(target, claim, runsOn, new Budget((runsOn ? 10L : 1L) * SHRINKING_WORK));
    return explain(target, shrunk)
        .or(() -> shrunk.equals(claim) ? Optional.empty() : explain(target, claim));
  }

  boolean anyWasRejected() {
    return rejected > 0;
  }

  /** Tells whether a claim of this fault would be news. */
  boolean wants(Criterion criterion, String identity) {
    Map<String, List<Counterexample>> faults = found.getOrDefault(criterion, Map.of());
    List<Counterexample> claims = faults.get(identity);
    if (ofSpurious != null) {
      return !has(ofSpurious) && rejected < MOST_REJECTED;
    }
    // A claim that rests on a long run has been checked, and needs no spare.
    return claims == null
        ? faults.size() < MOST_FAULTS
        : claims.size() < MOST_PER_FAULT && !claims.get(0).prefix().contains(Choices.QUIESCE);
  }

  /** Takes a violation as it shows. No other execution can run now, so it is checked later. */
  void report(Violation violation, Run run, boolean trustsRests) {
    String identity = target.identityOf(violation);
    boolean news =
        violation.presumesSafety()
            ? !ifSafe.containsKey(violation.criterion())
            : wants(violation.criterion(), identity);
    if (news && unchecked.size() < MOST_PER_FAULT * MOST_FAULTS) {
      Counterexample claim =
          run.here(violation.criterion()).against(violation.criterion(), identity);
      unchecked.add(new Report(claim, violation.presumesSafety(), trustsRests));
    }
  }

  /** Checks what the execution that has just ended reported. */
  void checkReports() {
    for (Report report : unchecked) {
      Counterexample claim = report.claim();
      if (!report.presumesSafety()) {
        admit(claim, report.trustsRests());
      } else if (!ifSafe.containsKey(claim.criterion()) && restsAreReal(claim)) {
        ifSafe.put(claim.criterion(), claim);
      }
    }
    unchecked.clear();
  }

  /** Adds a claim whose violation has shown, and tells whether it was taken. */
  boolean admit(Counterexample claim, boolean trustsRests) {
    if (!wants(claim.criterion(), claim.identity()) || !(trustsRests || restsAreReal(claim))) {
      return false;
    } else if (ofSpurious == null) {
      add(claim.criterion(), claim);
      return true;
    }
    // The same schedule may fail with its spurious steps left out, and then they are not the cause.
    Optional<Counterexample> calm = Replay.withoutSpuriousWakeups(target, claim);
    rejected += calm.isPresent() ? 1 : 0;
    add(calm.isPresent() ? claim.criterion() : ofSpurious, calm.orElse(claim));
    return true;
  }

  void reject() {
    rejected++;
  }

  void clear() {
    found.clear();
    ifSafe.clear();
    unchecked.clear();
  }

  private boolean restsAreReal(Counterexample claim) {
    boolean real =
        !claim.prefix().contains(Choices.QUIESCE)
            || (rejected < MOST_REJECTED && Replay.restsAreReal(target, claim));
    rejected += real ? 0 : 1;
    return real;
  }

  private void add(Criterion criterion, Counterexample claim) {
    found
        .computeIfAbsent(criterion, unused -> new LinkedHashMap<>())
        .computeIfAbsent(claim.identity(), unused -> new ArrayList<>())
        .add(claim);
  }

  private Collection<List<Counterexample>> faults(Criterion criterion) {
    return found.getOrDefault(criterion, Map.of()).values();
  }
}
