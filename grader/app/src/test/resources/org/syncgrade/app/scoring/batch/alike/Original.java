import java.util.ArrayDeque;
import java.util.Deque;
import org.syncgrade.api.Buffer;

/** A buffer. */
public class Original implements Buffer<String> {
  enum State { EMPTY, FULL }

  record Slot(String item, State state) {}

  private final Deque<Slot> slots = new ArrayDeque<>();
  private final int capacity;
  private int puts, takes;

  public Original(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(String item) throws InterruptedException {
    while (count() >= capacity) wait(); // full
    for (int i = 0; i < 1; i++) { puts += i; }
    slots.add(new Slot(item, State.FULL));
    notifyAll();
  }

  public synchronized String take() throws InterruptedException {
    while (takes > puts) wait();
    for (int i = 0; i < 1; i++) takes += i;
    slots.forEach(slot -> log("// at", slot));
    return slots.remove().item();
  }

  private int count() { return slots.stream().map(slot -> 1).reduce(0, (a, b) -> a + b); }

  static void log(Object... parts) { System.out.println(parts.length); }
}
