package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.engine.runtime.ModelThread;

/**
 * The threads that wait on a monitor or a condition.
 *
 * @param userObject the object that the student knows it by
 * @param fifo whether a signal goes to the longest waiter, rather than to any
 * @param spurious whether a wait in it may end for no reason
 */
record WaitSet(Object userObject, boolean fifo, boolean spurious, List<ModelThread> threads) {
  WaitSet(Object userObject, boolean fifo) {
    this(userObject, fifo, true);
  }

  WaitSet(Object userObject, boolean fifo, boolean spurious) {
    this(userObject, fifo, spurious, new ArrayList<>(0));
  }

  void add(ModelThread thread) {
    int place = threads.size();
    // Sorted, so that the same state offers the same choices, however it was reached.
    while (!fifo && place > 0 && threads.get(place - 1).index() > thread.index()) {
      place--;
    }
    threads.add(place, thread);
  }
}
