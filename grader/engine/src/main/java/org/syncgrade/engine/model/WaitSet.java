package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.syncgrade.engine.runtime.Strand;

/**
 * The threads that wait on a monitor or a condition.
 *
 * @param face the object that the student knows it by
 * @param fifo whether a signal goes to the longest waiter, rather than to any
 */
record WaitSet(Object face, boolean fifo, List<Strand> threads) {
  WaitSet(Object face, boolean fifo) {
    this(face, fifo, new ArrayList<>(0));
  }

  void add(Strand strand) {
    threads.add(strand);
    if (!fifo) {
      // So that the same state offers the same choices, however it was reached.
      threads.sort(Comparator.comparingInt(Strand::index));
    }
  }
}
