// loses: progress
// notify() may wake a thread of the same kind, and then everybody waits.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Buffer;

public class NotifyForNotifyAll<T> implements Buffer<T> {
  private final List<T> slots;
  private int in;
  private int out;
  private int count;

  public NotifyForNotifyAll(int capacity) {
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public synchronized void put(T item) throws InterruptedException {
    while (count == slots.size()) {
      wait();
    }
    slots.set(in, item);
    in = (in + 1) % slots.size();
    count++;
    notify();
  }

  public synchronized T take() throws InterruptedException {
    while (count == 0) {
      wait();
    }
    T item = slots.get(out);
    out = (out + 1) % slots.size();
    count--;
    notify();
    return item;
  }
}
