package org.syncgrade.app.worker.compile;

import java.util.stream.Collectors;
import org.syncgrade.checks.Assignment;

/** A declaration in its file. */
record Declared(Outline file, Outline.Declaration type) {
  String internalName() {
    return file.qualify(type.path()).replace('.', '/');
  }

  /** Tells whether it may have the assignment's constructor. */
  boolean constructsAs(Assignment<?> assignment) {
    return type.constructors().isEmpty() || type.constructors().contains(parameters(assignment));
  }

  static String parameters(Assignment<?> assignment) {
    return assignment.constructor().stream()
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    return type.name() + " (" + file.source().path() + ")";
  }
}
