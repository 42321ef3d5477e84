import org.syncgrade.api.Mutex;

// Uses a timed wait as a long sleep, never notifies, and checks its own monitor.
public class TimedWait implements Mutex {
  private boolean held;

  public synchronized void acquire() throws InterruptedException {
    while (held) wait(60_000);
    set(true);
  }

  public void release() {
    if (Thread.holdsLock(this)) return;
    synchronized (this) { set(false); }
  }

  private void set(boolean value) {
    if (Thread.holdsLock(this)) held = value;
  }
}
