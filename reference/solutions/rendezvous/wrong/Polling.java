// loses: no-busy-wait
// The sender keeps asking whether its message was taken.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Channel;

public class Polling<T> implements Channel<T> {
  private final Semaphore turn = new Semaphore(1);
  private final Semaphore offered = new Semaphore(0);
  private final Semaphore taken = new Semaphore(0);
  private T slot;

  public void send(T message) throws InterruptedException {
    turn.acquire();
    slot = message;
    offered.release();
    while (!taken.tryAcquire()) {
      Thread.sleep(1);
    }
    turn.release();
  }

  public T receive() throws InterruptedException {
    offered.acquire();
    T message = slot;
    taken.release();
    return message;
  }
}
