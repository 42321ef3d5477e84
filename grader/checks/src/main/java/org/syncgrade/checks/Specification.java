package org.syncgrade.checks;

import java.util.List;
import org.syncgrade.engine.trace.Message;

/**
 * What the calls of a solution mean when they happen one at a time.
 *
 * <p>An execution is safe if each call can be given a moment, between its start and its return, at
 * which it took effect as described here. A call may rightly wait only while it has no effect.
 *
 * @param <M> the abstract state: immutable, and compared by {@code equals}
 */
public interface Specification<M> {
  /** Returns the state of a new solution. */
  M initial();

  /** Returns each way in which the call can take effect now. None means that it must wait. */
  List<Effect<M>> effects(M state, Attempt attempt);

  /** Says in the handout's words why the call should not have returned in this state. */
  Message whyNot(M state, Attempt attempt);
}
