package org.syncgrade.engine.search;

import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Stateful;

/** One execution, together with whatever drives and watches it. */
public interface Harness extends Stateful {
  /** Returns the execution, which has not yet run. */
  Execution execution();

  /** Looks for faults in the present state. */
  void observe(Choices choices);

  /** Returns facts about the present state. */
  Label label();

  /** Returns a number that grows whenever the program gets somewhere. */
  default int progress() {
    return execution().returns();
  }
}
