import java.util.concurrent.Semaphore;
import org.syncgrade.api.Channel;

/** One sender at a time offers its message, and stays until it has been taken. */
public class OneSlot<T> implements Channel<T> {
  private final Semaphore turn = new Semaphore(1);
  private final Semaphore offered = new Semaphore(0);
  private final Semaphore taken = new Semaphore(0);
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
