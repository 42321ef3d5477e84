package org.syncgrade.checks.judge;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.evidence.Evidence;
import org.syncgrade.checks.trial.Fault;
import org.syncgrade.checks.trial.ScenarioRun;

/** The evidence that the search of one scenario has turned up, by criterion, best first. */
final class Suspects implements ScenarioRun.Sink {
  private static final int MOST_PER_CRITERION = 4;

  private final Map<Criterion, List<Evidence>> found = new EnumMap<>(Criterion.class);

  private final List<Evidence> onGuardedData = new ArrayList<>();

  @Override
  public void report(Fault fault, ScenarioRun<?> run) {
    if (fault instanceof Fault.Raced raced && raced.race().second().access() == null) {
      if (onGuardedData.isEmpty()) {
        onGuardedData.add(evidenceOf(fault, run));
      }
    } else if (of(fault.criterion()).size() < MOST_PER_CRITERION) {
      add(evidenceOf(fault, run));
    }
  }

  void add(Evidence evidence) {
    List<Evidence> list = found.computeIfAbsent(evidence.criterion(), unused -> new ArrayList<>());
    if (list.size() < MOST_PER_CRITERION) {
      list.add(evidence);
    }
  }

  boolean has(Criterion criterion) {
    return found.containsKey(criterion);
  }

  List<Evidence> of(Criterion criterion) {
    return found.getOrDefault(criterion, List.of());
  }

  /** Returns the races on the data that the solution guards, which are kept apart. */
  List<Evidence> onGuardedData() {
    return onGuardedData;
  }

  private static Evidence evidenceOf(Fault fault, ScenarioRun<?> run) {
    return Evidence.of(fault.criterion(), run.execution(), run.execution().schedule());
  }
}
