package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The {@link Influence} of a program's variables. One that is not listed may affect anything. */
public final class Influences {
  private final Map<String, Influence> fields = new HashMap<>();
  private Influence[] variables = {};

  /** Returns that of a field, whose class is given by its internal name. */
  public Influence ofField(String owner, String name) {
    return fields.getOrDefault(owner + '.' + name, Influence.ALL);
  }

  /** Sets that of a field. */
  public void setField(String owner, String name, Influence influence) {
    fields.put(owner + '.' + name, influence);
  }

  /** Sets that of a variable, as {@link Symbols#variable} numbers it, and returns the number. */
  public int set(int variable, Influence influence) {
    int known = variables.length;
    if (variable >= known) {
      variables = Arrays.copyOf(variables, 2 * variable + 1);
      Arrays.fill(variables, known, variables.length, Influence.ALL);
    }
    variables[variable] = influence;
    return variable;
  }

  Influence of(int variable) {
    return variable < variables.length ? variables[variable] : Influence.ALL;
  }
}
