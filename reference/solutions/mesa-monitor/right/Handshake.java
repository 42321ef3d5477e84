import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

/** One semaphore for each condition. The signaller stays until the signal has been picked up. */
public class Handshake implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore pickedUp = new Semaphore(0);
  private final Semaphore[] signals;
  private final int[] waiting;

  public Handshake(int conditions) {
    waiting = new int[conditions];
    signals = new Semaphore[conditions];
    Arrays.setAll(signals, i -> new Semaphore(0));
  }

  public void enter() throws InterruptedException {
    mutex.acquire();
  }

  public void leave() {
    mutex.release();
  }

  public void await(int condition) throws InterruptedException {
    waiting[condition]++;
    mutex.release();
    signals[condition].acquire();
    pickedUp.release();
    mutex.acquire();
  }

  public void signal(int condition) throws InterruptedException {
    if (waiting[condition] > 0) {
      waiting[condition]--;
      signals[condition].release();
      pickedUp.acquire();
    }
  }
}
