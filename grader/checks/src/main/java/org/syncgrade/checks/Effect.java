package org.syncgrade.checks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way for a call to take effect.
 *
 * @param state the abstract state afterwards
 * @param complete false where the call has a further effect to come, as {@code await} has
 * @param result what the call then returns, or null for nothing
 */
public record Effect<M>(M state, boolean complete, @Nullable Object result) {
  /** The call must wait. */
  public static <M> List<Effect<M>> waits() {
    return List.of();
  }

  /** The call is done, and returns nothing. */
  public static <M> List<Effect<M>> done(M state) {
    return List.of(new Effect<>(state, true, null));
  }

  /** The call waits until {@code condition} holds. Then it is done, and returns nothing. */
  public static <M> List<Effect<M>> doneIf(boolean condition, M state) {
    return condition ? done(state) : waits();
  }

  /** The call waits until {@code condition} holds. Then it is done, and returns {@code result}. */
  public static <M> List<Effect<M>> returnsIf(boolean condition, M state, Object result) {
    return condition ? returns(state, result) : waits();
  }

  /** The call is done, and returns {@code result}. */
  public static <M> List<Effect<M>> returns(M state, Object result) {
    return List.of(new Effect<>(state, true, result));
  }

  /** The call has had a part of its effect, and goes on to its next phase. */
  public static <M> List<Effect<M>> partly(M state) {
    return List.of(new Effect<>(state, false, null));
  }
}
