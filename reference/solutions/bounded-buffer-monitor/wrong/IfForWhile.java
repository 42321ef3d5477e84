// loses: safety, spurious-wakeups
// A woken thread does not look again, although another may have come first.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Buffer;

public class IfForWhile<T> implements Buffer<T> {
  private final List<T> slots;
  private int in;
  private int out;
  private int count;

  public IfForWhile(int capacity) {
    slots = new ArrayList<>(Collections.nCopies(capacity, null));
  }

  public synchronized void put(T item) throws InterruptedException {
    if (count == slots.size()) {
      wait();
    }
    slots.set(in, item);
    in = (in + 1) % slots.size();
    count++;
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    if (count == 0) {
      wait();
    }
    T item = slots.get(out);
    out = (out + 1) % slots.size();
    count--;
    notifyAll();
    return item;
  }
}
