// loses: linearizable
// The count and the queue change in two steps, so tryReceive can miss a message that is there.

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mailbox;

public class TryAcquireOnCount<T> implements Mailbox<T> {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore items = new Semaphore(0);
  private final Queue<T> messages = new ArrayDeque<>();

  public void send(T message) throws InterruptedException {
    mutex.acquire();
    messages.add(message);
    mutex.release();
    items.release();
  }

  public T receive() throws InterruptedException {
    items.acquire();
    return remove();
  }

  public Optional<T> tryReceive() throws InterruptedException {
    return items.tryAcquire() ? Optional.of(remove()) : Optional.empty();
  }

  private T remove() throws InterruptedException {
    mutex.acquire();
    T message = messages.remove();
    mutex.release();
    return message;
  }
}
