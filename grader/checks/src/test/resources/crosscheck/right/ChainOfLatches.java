import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.Mutex;

// Each thread waits for the latch of the one before it.
public class ChainOfLatches implements Mutex {
  private final AtomicReference<CountDownLatch> tail = new AtomicReference<>(new CountDownLatch(0));
  private CountDownLatch holder;

  public void acquire() throws InterruptedException {
    CountDownLatch mine = new CountDownLatch(1);
    tail.getAndSet(mine).await();
    holder = mine;
  }

  public void release() throws InterruptedException {
    holder.countDown();
  }
}
