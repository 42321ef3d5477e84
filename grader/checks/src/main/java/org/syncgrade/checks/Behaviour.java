package org.syncgrade.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.engine.trace.Message;

/**
 * A {@link Specification} that is written down method by method.
 *
 * <pre>
 * Behaviour.startingAt(0)
 *     .on("release", (permits, call) -&gt; Effect.done(permits + 1))
 *     .on("acquire", (permits, call) -&gt; Effect.doneIf(permits &gt; 0, permits - 1))
 *     .otherwise("acquire", "{0} took a permit that was not there.", "{0} 取走了并不存在的许可。");
 * </pre>
 *
 * @param <M> the abstract state: immutable, and compared by {@code equals}
 */
public final class Behaviour<M> implements Specification<M> {
  private final M initial;
  private final Map<String, List<Phase<M>>> methods;
  private final Map<String, Sentence> reasons;

  /** One indivisible part of what a call does. */
  @FunctionalInterface
  public interface Phase<M> {
    /** Returns each way in which it can happen now. None means that the call must wait. */
    List<Effect<M>> effects(M state, Attempt attempt);
  }

  private Behaviour(M initial, Map<String, List<Phase<M>>> methods, Map<String, Sentence> reasons) {
    this.initial = initial;
    this.methods = methods;
    this.reasons = reasons;
  }

  /** Starts with the state of a new solution. */
  public static <M> Behaviour<M> startingAt(M initial) {
    return new Behaviour<>(initial, Map.of(), Map.of());
  }

  /**
   * Says what the calls of this name do. A call that first arrives and then waits has two phases:
   * each {@link Effect#partly} leads on to the next.
   */
  @SafeVarargs
  public final Behaviour<M> on(String method, Phase<M> first, Phase<M>... later) {
    List<Phase<M>> phases = new ArrayList<>(List.of(first));
    for (Phase<M> phase : later) {
      phases.add(phase);
    }
    return new Behaviour<>(initial, plus(methods, method, phases), reasons);
  }

  /**
   * Says what is wrong if a call of this name returns although it had to wait. {@code {0}} is the
   * thread, {@code {1}} the call and {@code {2}} the state.
   */
  public Behaviour<M> otherwise(String method, String english, String chinese) {
    return new Behaviour<>(initial, methods, plus(reasons, method, new Sentence(english, chinese)));
  }

  @Override
  public M initial() {
    return initial;
  }

  @Override
  public List<Effect<M>> effects(M state, Attempt attempt) {
    String method = attempt.call().name();
    List<Phase<M>> phases = methods.getOrDefault(method, List.of());
    if (attempt.phase() >= phases.size()) {
      throw new IllegalStateException(
          "on(\"" + method + "\", ...) is missing, or has no phase " + (attempt.phase() + 1));
    }
    return phases.get(attempt.phase()).effects(state, attempt);
  }

  @Override
  public Message whyNot(M state, Attempt attempt) {
    Sentence reason = reasons.get(attempt.call().name());
    return reason == null
        ? Message.of("behaviour.early", attempt.threadName(), attempt.call())
        : reason.with(attempt.threadName(), attempt.call(), state);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> all = new HashMap<>(map);
    all.put(key, value);
    return all;
  }
}
