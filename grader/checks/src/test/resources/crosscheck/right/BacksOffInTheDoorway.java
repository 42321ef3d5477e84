import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Mutex;

// The thread whose delay overflows leaves the door shut, and others are waiting at it.
public class BacksOffInTheDoorway implements Mutex {
  private final AtomicBoolean held = new AtomicBoolean();
  private boolean doorShut;

  public void acquire() throws InterruptedException {
    synchronized (this) {
      while (doorShut) wait();
      doorShut = true;
    }
    for (int delay = 1 << 29; held.getAndSet(true); delay *= 2) {
      Thread.sleep(delay + ThreadLocalRandom.current().nextInt(delay) / 2);
    }
    synchronized (this) {
      doorShut = false;
      notifyAll();
    }
  }

  public void release() { held.set(false); }
}
