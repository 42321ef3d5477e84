import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.syncgrade.api.Mutex;

// Each thread waits on the semaphore of the one before it.
public class StaticThreadLocal implements Mutex {
  static final AtomicReference<Semaphore> TAIL = new AtomicReference<>(new Semaphore(1));
  static final ThreadLocal<Semaphore> MINE = ThreadLocal.withInitial(() -> new Semaphore(0));

  public void acquire() throws InterruptedException {
    TAIL.getAndSet(MINE.get()).acquire();
  }

  public void release() throws InterruptedException {
    MINE.get().release();
    MINE.remove();
  }
}
