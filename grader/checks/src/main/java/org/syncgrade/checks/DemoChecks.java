package org.syncgrade.checks;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Checks for the lecture demonstrations that fit no assignment, found by {@link ServiceLoader}.
 * They are judged like assignments, but never listed or set.
 */
public interface DemoChecks {
  /** Returns the checks, each in the form of an assignment. */
  List<Assignment<?>> assignments();

  /** Finds the one with this id on the class path. */
  static Optional<Assignment<?>> find(String id) {
    return ServiceLoader.load(DemoChecks.class).stream()
        .<Assignment<?>>flatMap(provider -> provider.get().assignments().stream())
        .filter(assignment -> assignment.id().equals(id))
        .findFirst();
  }
}
