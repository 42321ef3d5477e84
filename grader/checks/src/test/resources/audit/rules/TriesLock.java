import java.util.concurrent.locks.*;
import org.syncgrade.api.Mutex;

public class TriesLock implements Mutex {
  private final Lock lock = new ReentrantLock();

  public void acquire() throws InterruptedException {
    while (!lock.tryLock()) Thread.yield();
  }

  public void release() throws InterruptedException {
    lock.unlock();
  }
}
