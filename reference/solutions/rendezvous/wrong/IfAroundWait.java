// loses: spurious-wakeups
// The sender takes any return from wait() as the receipt.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Channel;

public class IfAroundWait<T> implements Channel<T> {
  private final Semaphore turn = new Semaphore(1);
  private final Semaphore offered = new Semaphore(0);
  private boolean taken;
  private T slot;

  public void send(T message) throws InterruptedException {
    turn.acquire();
    slot = message;
    offered.release();
    synchronized (this) {
      if (!taken) {
        wait();
      }
      taken = false;
    }
    turn.release();
  }

  public T receive() throws InterruptedException {
    offered.acquire();
    T message = slot;
    synchronized (this) {
      taken = true;
      notify();
    }
    return message;
  }
}
