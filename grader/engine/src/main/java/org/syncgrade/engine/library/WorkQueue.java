package org.syncgrade.engine.library;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** The tasks that one worker has forked, or that have come to a pool from outside. */
final class WorkQueue {
  final ForkJoinPool pool;
  final Deque<ForkJoinTask<?>> tasks = new ArrayDeque<>();

  WorkQueue(ForkJoinPool pool) {
    this.pool = pool;
  }

  /** Returns the queue that the calling thread forks into. */
  static WorkQueue ofCaller() {
    ForkJoinWorkerThread worker = ForkJoinWorkerThread.current();
    return worker == null ? ForkJoinPool.commonPool().forkedOutside : worker.queue;
  }

  void push(ForkJoinTask<?> task) {
    if (pool.stopped) {
      task.abandon();
      return;
    }
    task.queue = this;
    tasks.addLast(task);
    pool.queued++;
    pool.keepOneIdle();
  }

  ForkJoinTask<?> take(boolean newest) {
    ForkJoinTask<?> task = newest ? tasks.removeLast() : tasks.removeFirst();
    noteTaken(task);
    return task;
  }

  /** Looks from both ends, as tasks are joined in the order of their forks or in the reverse. */
  void remove(ForkJoinTask<?> task) {
    Iterator<ForkJoinTask<?>> search =
        tasks.peekFirst() == task ? tasks.iterator() : tasks.descendingIterator();
    while (search.hasNext()) {
      if (search.next() == task) {
        search.remove();
        noteTaken(task);
        return;
      }
    }
  }

  private void noteTaken(ForkJoinTask<?> task) {
    task.queue = null;
    pool.queued--;
  }
}
