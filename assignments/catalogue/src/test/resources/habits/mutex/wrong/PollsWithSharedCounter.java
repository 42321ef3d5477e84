// loses: no-busy-wait
// Polls, and all waiters count their attempts in one atomic.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.syncgrade.api.Mutex;

public class PollsWithSharedCounter implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicLong attempts = new AtomicLong();

  public void acquire() {
    while (!held.compareAndSet(false, true)) LockSupport.parkNanos(attempts.incrementAndGet());
  }

  public void release() { held.set(false); }
}
