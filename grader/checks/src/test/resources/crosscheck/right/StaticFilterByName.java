import java.util.concurrent.atomic.*;
import org.syncgrade.api.Mutex;

// Static state, an index from the name, and a loop that counts, prints and sleeps.
public class StaticFilterByName implements Mutex {
  private static final AtomicIntegerArray LEVEL = new AtomicIntegerArray(3);
  private static final AtomicIntegerArray VICTIM = new AtomicIntegerArray(3);
  private static int instances;

  public StaticFilterByName() {
    if (++instances > 1) throw new IllegalStateException("statics are not fresh");
  }

  public void acquire() throws InterruptedException {
    int me = Integer.parseInt(Thread.currentThread().getName().substring("Thread-".length()));
    for (int level = 1; level < 3; level++) {
      LEVEL.set(me, level);
      VICTIM.set(level, me);
      for (int other = 0, spins = 0; other < 3; other++) {
        while (other != me && LEVEL.get(other) >= level && VICTIM.get(level) == me) {
          System.out.println(me + " spins " + ++spins);
          Thread.sleep(10_000);
        }
      }
    }
  }

  public void release() { LEVEL.set((int) (Thread.currentThread().getId() % 3), 0); }
}
