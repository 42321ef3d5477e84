package org.syncgrade.checks;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the threads of a scenario are doing, as a {@link Rule} sees it.
 *
 * @param waiting the calls that have not returned, in the order in which they began
 * @param returned the calls that have returned since the rule was last asked, in that order
 * @param inside the threads that are between two calls and hold something, with their last calls
 */
public record Moment(List<Caller> waiting, List<Caller> returned, List<Caller> inside) {
  /** Returns the waiting calls of a method. */
  public Stream<Caller> waiting(String method) {
    return waiting.stream().filter(caller -> caller.call().is(method));
  }

  /** Returns the calls of a method that have just returned. */
  public Stream<Caller> returned(String method) {
    return returned.stream().filter(caller -> caller.call().is(method));
  }

  /** Returns the threads that went inside by a method. */
  public Stream<Caller> inside(String method) {
    return inside.stream().filter(caller -> caller.call().is(method));
  }
}
