import org.slf4j.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  private static final Logger LOG = LoggerFactory.getLogger("counter");

  public void increment() {
    LOG.info("before");
    count++;
    LOG.info("after");
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
