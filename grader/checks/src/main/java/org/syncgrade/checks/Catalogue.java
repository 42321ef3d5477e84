package org.syncgrade.checks;

import java.util.List;
import java.util.ServiceLoader;

/** A source of assignments, found by {@link java.util.ServiceLoader}. */
public interface Catalogue {
  /** Returns the assignments in the order of the course. */
  List<Assignment<?>> assignments();

  /** Returns the assignments of every catalogue on the class path. */
  static List<Assignment<?>> installed() {
    return ServiceLoader.load(Catalogue.class).stream()
        .<Assignment<?>>flatMap(provider -> provider.get().assignments().stream())
        .toList();
  }
}
