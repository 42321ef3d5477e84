// loses: policy
// A hash set has no order, so its first element need not be the oldest.

import java.util.HashSet;
import java.util.Set;
import org.syncgrade.api.QueueSem;

public class HashSetAsQueue implements QueueSem {
  private final Set<Object> tickets = new HashSet<>();
  private int value;

  public HashSetAsQueue(int permits) { value = permits; }

  public synchronized void acquire() throws InterruptedException {
    if (--value < 0) {
      Object ticket = new Object();
      tickets.add(ticket);
      while (tickets.contains(ticket)) wait();
    }
  }

  public synchronized void release() {
    if (++value <= 0) {
      tickets.remove(tickets.iterator().next());
      notifyAll();
    }
  }

  public synchronized int value() { return value; }
}
