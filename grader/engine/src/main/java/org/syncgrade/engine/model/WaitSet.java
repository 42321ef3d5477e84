package org.syncgrade.engine.model;

import java.util.ArrayList;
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
    int place = threads.size();
    // Sorted, so that the same state offers the same choices, however it was reached.
    while (!fifo && place > 0 && threads.get(place - 1).index() > strand.index()) {
      place--;
    }
    threads.add(place, strand);
  }
}
