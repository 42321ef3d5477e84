package org.syncgrade.checks;

import java.util.List;
import org.syncgrade.engine.trace.Message;

/**
 * A specification, for a scenario whose calls begin in one fixed order. What happens within the
 * calls still interleaves freely, so a story of many threads stays small enough to search.
 *
 * @param threads for each call in turn, the position of the script that begins it
 */
public record Cues<M>(Specification<M> specification, List<Integer> threads)
    implements Specification<M> {

  /** Tells whether a thread may begin a call when {@code begun} calls have begun. */
  public boolean allow(int thread, int begun) {
    return begun < threads.size() && threads.get(begun) == thread;
  }

  @Override
  public M initial() {
    return specification.initial();
  }

  @Override
  public List<Effect<M>> effects(M state, Attempt attempt) {
    return specification.effects(state, attempt);
  }

  @Override
  public Message whyNot(M state, Attempt attempt) {
    return specification.whyNot(state, attempt);
  }
}
