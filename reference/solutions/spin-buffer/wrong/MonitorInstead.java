// loses: allowed-api
// It uses a monitor, where only loads and stores are allowed.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Buffer;

public class MonitorInstead<T> implements Buffer<T> {
  private final List<T> slots;
  private int in;
  private int out;
  private int count;

  public MonitorInstead(int capacity) {
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public synchronized void put(T item) throws InterruptedException {
    while (count == slots.size()) {
      wait();
    }
    slots.set(in, item);
    in = (in + 1) % slots.size();
    count++;
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    while (count == 0) {
      wait();
    }
    T item = slots.get(out);
    out = (out + 1) % slots.size();
    count--;
    notifyAll();
    return item;
  }
}
