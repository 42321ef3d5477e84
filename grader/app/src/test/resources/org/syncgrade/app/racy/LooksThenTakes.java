import java.util.concurrent.atomic.AtomicIntegerArray;
import org.syncgrade.api.AndSemaphores;
import org.syncgrade.api.ResourcePairs;

// Sees that each resource is free, and only then takes them.
public class LooksThenTakes implements AndSemaphores, ResourcePairs {
  private final AtomicIntegerArray free;

  public LooksThenTakes(int[] initial) { free = new AtomicIntegerArray(initial); }

  public LooksThenTakes(int n) { this(java.util.stream.IntStream.range(0, n).map(i -> 1).toArray()); }

  public void acquireAll(int... ids) {
    for (int id : ids) while (free.get(id) < 1) {}
    for (int id : ids) free.decrementAndGet(id);
  }

  public void releaseAll(int... ids) {
    for (int id : ids) free.incrementAndGet(id);
  }

  public void acquireBoth(int a, int b) { acquireAll(a, b); }

  public void releaseBoth(int a, int b) { releaseAll(a, b); }
}
