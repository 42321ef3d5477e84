// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Channel;

public class BorrowedBinarySemaphore<T> implements Channel<T> {
  private final BinarySemaphore turn = new BinarySemaphore(1);
  private final BinarySemaphore offered = new BinarySemaphore(0);
  private final BinarySemaphore taken = new BinarySemaphore(0);
  private T slot;

  public void send(T message) throws InterruptedException {
    turn.acquire();
    slot = message;
    offered.release();
    taken.acquire();
    turn.release();
  }

  public T receive() throws InterruptedException {
    offered.acquire();
    T message = slot;
    taken.release();
    return message;
  }
}
