import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.IdLock;

/** Peterson's idea, with a victim in place of a turn. The checks judge behaviour, so it passes. */
public class LastWriterWaits implements IdLock {
  private final AtomicBoolean[] interested = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock(int id) {
    interested[id].set(true);
    victim = id;
    while (victim == id && interested[1 - id].get()) {
      Thread.yield();
    }
  }

  public void unlock(int id) {
    interested[id].set(false);
  }
}
