package org.syncgrade.judge.program;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.model.SemaphoreModel;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Finds threads that keep one another blocked while the rest of the program goes on, or ends: a
 * knot in the graph of who could let whom go on (Holt, 1972). For a lock that is its holder. For a
 * semaphore that is no lock, it is whoever has released it before.
 */
final class WaitForGraph implements StepListener {
  private final Execution execution;
  private final Runnable onShutdown;
  private final IdentityHashMap<Object, Set<ModelThread>> releasers = new IdentityHashMap<>(4);

  /**
   * The callback comes when a semaphore's waiter is interrupted, which is how programs shut down.
   */
  WaitForGraph(Execution execution, Runnable onShutdown) {
    this.execution = execution;
    this.onShutdown = onShutdown;
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (operation.target() instanceof SemaphoreModel semaphore && !operation.access().isRead()) {
      releasers.computeIfAbsent(semaphore, unused -> new HashSet<>(4)).add(thread);
    } else if (operation.target() instanceof ModelThread other
        && other.pending.waiting() == Waiting.SEMAPHORE
        && !operation.access().isRead()) {
      onShutdown.run();
    }
  }

  /** Returns the threads that only one another could let go on. */
  List<ModelThread> knot() {
    Map<ModelThread, Set<ModelThread>> awaited = new LinkedHashMap<>();
    for (ModelThread thread : execution.threads()) {
      if (Jvm.isAlive(thread) && !thread.canMove() && thread.deadline() == null) {
        awaited.put(thread, whoCouldFree(thread));
      }
    }
    BiPredicate<ModelThread, ModelThread> helpless =
        (waiter, other) -> awaited.containsKey(other) || hasLeftLocked(other, waiter);
    awaited.values().removeIf(Set::isEmpty);
    for (boolean shrinks = true; shrinks; ) {
      shrinks =
          awaited
              .entrySet()
              .removeIf(
                  one ->
                      !one.getValue().stream()
                          .allMatch(other -> helpless.test(one.getKey(), other)));
    }
    return List.copyOf(awaited.keySet());
  }

  /**
   * Tells whether a blocked thread holds another up, so that only its history decides on a knot.
   */
  boolean mayHideKnot() {
    return execution.threads().stream()
        .flatMap(thread -> Stream.ofNullable(thread.blocker()))
        .anyMatch(holder -> holder.pending.waiting() == Waiting.SEMAPHORE && !holder.canMove());
  }

  private static boolean hasLeftLocked(ModelThread holder, ModelThread waiter) {
    return !Jvm.isAlive(holder)
        && waiter.pending.waiting() == Waiting.LOCK
        && !Jvm.isDaemon(waiter);
  }

  private Set<ModelThread> whoCouldFree(ModelThread thread) {
    Set<ModelThread> others =
        new HashSet<>(releasers.getOrDefault(thread.pending.target(), Set.of()));
    others.remove(thread);
    return Optional.ofNullable(thread.blocker()).map(Set::of).orElse(others);
  }
}
