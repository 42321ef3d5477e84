// loses: basics, safety, race-free
// The lock keeps other callers out, but not the workers of the stream.
import java.util.stream.IntStream;
import org.syncgrade.api.Counter;

public class ParallelUnderTheLock implements Counter {
  private int count;

  public synchronized void increment() { IntStream.of(2, -1).parallel().forEach(n -> count += n); }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
