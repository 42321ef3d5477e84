import org.slf4j.*;
import java.lang.invoke.MethodHandles;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  static final Logger LOG = LoggerFactory.getLogger(MethodHandles.lookup().lookupClass());

  public synchronized void increment() {
    LOG.info("x"); count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
