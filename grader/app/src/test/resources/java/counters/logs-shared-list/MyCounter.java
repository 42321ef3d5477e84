import java.util.*;
import org.slf4j.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  private static final Logger LOG = LoggerFactory.getLogger("counter");
  private final List<Integer> history = new ArrayList<>();

  public void increment() {
    synchronized (this) { history.add(count++); }
    LOG.info("{} {} {}", "so", "far", history);
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
