// Polls under a spin lock. A releaser may lose that lock again and again, which is no livelock.

import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.api.Sem;

public class GuardedPolling implements Sem {
  private final AtomicBoolean guard = new AtomicBoolean();
  private int value;

  public GuardedPolling(int permits) { value = permits; }

  public void acquire() {
    while (true) {
      while (guard.getAndSet(true)) { }
      try {
        if (value > 0) {
          value--;
          return;
        }
      } finally {
        guard.set(false);
      }
    }
  }

  public void release() {
    while (guard.getAndSet(true)) { }
    value++;
    guard.set(false);
  }
}
