import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Sem;

/** Barz's construction: a gate that is open exactly while a permit is left. */
public class Barz implements Sem {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore gate;
  private int value;

  public Barz(int permits) {
    value = permits;
    gate = new BinarySemaphore(Math.min(permits, 1));
  }

  public void acquire() throws InterruptedException {
    gate.acquire();
    mutex.acquire();
    value--;
    if (value > 0) {
      gate.release();
    }
    mutex.release();
  }

  public void release() throws InterruptedException {
    mutex.acquire();
    value++;
    if (value == 1) {
      gate.release();
    }
    mutex.release();
  }
}
