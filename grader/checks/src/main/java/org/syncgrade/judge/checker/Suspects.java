package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.search.Budget;

/** The counterexamples that one search has turned up, by the criterion that they would cost. */
public final class Suspects {
  private static final int MOST_PER_FAULT = 4;
  private static final int MOST_FAULTS = 5;

  /** After this many claims have failed their checks, those of that sort are not checked. */
  private static final int MOST_REJECTED = 30;

  private static final int SHRINKING_WORK = 150_000;

  /** A counterexample that has been replayed, with what it shows. */
  public record Finding(Counterexample counterexample, Explanation explanation) {}

  /** No other execution can run during one, so what that has turned up is checked after it. */
  final List<Runnable> checks = new ArrayList<>();

  int rejected;

  /** Whether a claim was dropped without its check. */
  boolean anyUntried;

  private final Target<?> target;
  private final boolean runsOn;
  private final @Nullable Criterion ofSpurious;
  private final Map<Criterion, Map<String, List<Counterexample>>> found =
      new EnumMap<>(Criterion.class);
  private final Map<Criterion, Counterexample> ifSafe = new EnumMap<>(Criterion.class);

  /** If {@code ofSpurious} is given, it is what a violation costs that needs a spurious wake-up. */
  Suspects(Target<?> target, boolean runsOn, @Nullable Criterion ofSpurious) {
    this.target = target;
    this.runsOn = runsOn;
    this.ofSpurious = ofSpurious;
  }

  /** Tells whether there is one against a criterion. */
  public boolean has(Criterion criterion) {
    return found.containsKey(criterion);
  }

  /** Tells whether one shows before the first step. */
  public boolean anyIsImmediate(Criterion criterion) {
    return faults(criterion).values().stream()
        .flatMap(List::stream)
        .anyMatch(claim -> claim.prefix().length == 0);
  }

  /** Adds those that would also show as a mere consequence of a failure of safety. */
  public void presumeSafety() {
    ifSafe.values().forEach(claim -> add(claim.criterion(), claim));
  }

  /** Replays those against a criterion, and returns one finding for each fault that shows again. */
  public List<Finding> confirm(Criterion criterion) {
    return faults(criterion).values().stream()
        .flatMap(claims -> claims.stream().map(this::explain).flatMap(Optional::stream).limit(1))
        .toList();
  }

  /** Replays one claim as it is. */
  public static Optional<Finding> explain(Target<?> target, Counterexample claim) {
    return target.explain(claim).map(explanation -> new Finding(claim, explanation));
  }

  private Optional<Finding> explain(Counterexample claim) {
    Budget budget = new Budget((runsOn ? 10L : 1L) * SHRINKING_WORK);
    return explain(target, Replay.shrink(target, claim, runsOn, budget))
        .or(() -> explain(target, claim));
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  /** Takes a violation as it shows. */
  void report(Violation violation, Run run, boolean trustsRests) {
    Criterion criterion = violation.criterion();
    String identity = target.identityOf(violation);
    boolean presumes = violation.presumesSafety();
    if ((presumes ? !ifSafe.containsKey(criterion) : wants(criterion, identity))
        && checks.size() < MOST_PER_FAULT * MOST_FAULTS) {
      Counterexample claim = run.here(criterion).against(criterion, identity);
      checks.add(
          () -> {
            if (!presumes) {
              admit(claim, trustsRests);
            } else if (!ifSafe.containsKey(criterion) && restsAreReal(claim)) {
              ifSafe.put(criterion, claim);
            }
          });
    }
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

  void clear() {
    found.clear();
    ifSafe.clear();
    checks.clear();
  }

  /** Tells whether a claim of this fault would be news. */
  private boolean wants(Criterion criterion, String identity) {
    if (ofSpurious != null) {
      return !has(ofSpurious) && mayCheck();
    }
    List<Counterexample> claims = faults(criterion).get(identity);
    // A claim that rests on a long run has been checked, and needs no spare.
    return claims == null
        ? faults(criterion).size() < MOST_FAULTS
        : claims.size() < MOST_PER_FAULT && !claims.get(0).declaresRest();
  }

  private boolean restsAreReal(Counterexample claim) {
    boolean real = !claim.declaresRest() || (mayCheck() && Replay.restsAreReal(target, claim));
    rejected += real ? 0 : 1;
    return real;
  }

  private boolean mayCheck() {
    anyUntried |= rejected >= MOST_REJECTED;
    return rejected < MOST_REJECTED;
  }

  private void add(Criterion criterion, Counterexample claim) {
    found.putIfAbsent(criterion, new LinkedHashMap<>());
    faults(criterion).computeIfAbsent(claim.identity(), unused -> new ArrayList<>()).add(claim);
  }

  private Map<String, List<Counterexample>> faults(Criterion criterion) {
    return found.getOrDefault(criterion, Map.of());
  }
}
