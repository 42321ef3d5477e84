import java.util.List;
import org.slf4j.*;
import org.syncgrade.api.Counter;

public class MyCounter implements Counter {
  private int count;
  private static final Logger LOG = LoggerFactory.getLogger(MyCounter.class);

  public synchronized void increment() {
    if (LOG.isDebugEnabled()) LOG.debug("{} of {} at {}", count, 2L, Thread.currentThread());
    LOG.atInfo().addKeyValue("count", count).log("up");
    MDC.put("who", "me");
    List.of("up").forEach(LOG::info);
    LOG.error("never", new IllegalStateException());
    count++;
  }

  public synchronized void decrement() { count--; }

  public synchronized int get() { return count; }
}
