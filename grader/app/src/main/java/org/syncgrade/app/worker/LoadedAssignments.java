package org.syncgrade.app.worker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.worker.authoring.BrokenChecks;
import org.syncgrade.app.worker.authoring.LoadedChecks;
import org.syncgrade.checks.Assignment;

/** The assignments that a worker can judge: the installed ones, and those its jobs bring. */
final class LoadedAssignments {
  private final Map<String, LoadedChecks> loaded = new LinkedHashMap<>();
  private Custom custom = Custom.NONE;

  /** Takes up what a job brings. */
  void adopt(Custom brought) {
    if (brought.equals(custom)) {
      return;
    }
    if (!loaded.isEmpty()) {
      throw new IllegalStateException("a worker cannot unload the checks of another rubric");
    }
    brought.own().forEach(own -> loaded.put(own.id(), new LoadedChecks(own)));
    custom = brought;
  }

  /** Returns those that a class can answer by implementing an interface. */
  List<Assignment<?>> catalogue() {
    List<Assignment<?>> all = new ArrayList<>(Assignments.all());
    all.removeIf(installed -> custom.has(installed.id()));
    loaded.values().forEach(checks -> all.add(checks.assignment()));
    return all;
  }

  /** Finds one of those, or one that exists only to judge a demonstration. */
  Assignment<?> judgeable(String id) {
    LoadedChecks checks = loaded.get(id);
    return checks == null ? Assignments.judgeable(id) : checks.assignment();
  }

  /** Returns what any of the loaded checks have thrown. */
  Optional<BrokenChecks> failure() {
    return loaded.values().stream().flatMap(checks -> checks.failure().stream()).findFirst();
  }
}
