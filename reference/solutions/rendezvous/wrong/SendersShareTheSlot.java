// loses: safety, race-free
// A second sender overwrites a message that has not been taken.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.Channel;

public class SendersShareTheSlot<T> implements Channel<T> {
  private final Semaphore offered = new Semaphore(0);
  private final Semaphore taken = new Semaphore(0);
  private T slot;

  public void send(T message) throws InterruptedException {
    slot = message;
    offered.release();
    taken.acquire();
  }

  public T receive() throws InterruptedException {
    offered.acquire();
    T message = slot;
    taken.release();
    return message;
  }
}
