import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Buffer;

/** A ring of slots inside a Java monitor. */
public class MonitorBuffer<T> implements Buffer<T> {
  private final List<T> slots;
  private int in;
  private int out;
  private int count;

  public MonitorBuffer(int capacity) {
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public synchronized void put(T item) throws InterruptedException {
    while (count == slots.size()) {
      wait();
    }
    slots.set(in, item);
    in = (in + 1) % slots.size();
    count++;
    notifyAll(); // Producers and consumers share one wait set.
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
