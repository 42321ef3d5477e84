import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.syncgrade.api.Mutex;

public class OwnLockTypes implements Mutex {
  private final Lock lock = new Textbook();

  public void acquire() { lock.lock(); }

  public void release() { lock.unlock(); }
}

class Semaphore {
  volatile int value = 1;

  void acquire() { value--; }

  void release() { value++; }
}

class Textbook implements Lock {
  private final Semaphore own = new Semaphore();

  public void lock() { own.acquire(); }

  public void unlock() { own.release(); }

  public synchronized boolean tryLock() { return false; }

  public boolean tryLock(long time, TimeUnit unit) { throw new UnsupportedOperationException(); }

  public void lockInterruptibly() { throw new UnsupportedOperationException(); }

  public Condition newCondition() { return new java.util.concurrent.locks.ReentrantLock().newCondition(); }
}
