import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mailbox;

/** Semaphores only. A sender puts its message straight into the hands of a waiting receiver. */
public class DirectDelivery<T> implements Mailbox<T> {
  private static final class Receiver<T> {
    final Semaphore delivered = new Semaphore(0);
    T message;
  }

  private final Semaphore mutex = new Semaphore(1);
  private final Queue<T> messages = new ArrayDeque<>();
  private final Queue<Receiver<T>> receivers = new ArrayDeque<>();

  public void send(T message) throws InterruptedException {
    mutex.acquire();
    Receiver<T> receiver = receivers.poll();
    if (receiver == null) {
      messages.add(message);
    } else {
      receiver.message = message;
      receiver.delivered.release();
    }
    mutex.release();
  }

  public T receive() throws InterruptedException {
    mutex.acquire();
    T message = messages.poll();
    if (message != null) {
      mutex.release();
      return message;
    }
    Receiver<T> me = new Receiver<>();
    receivers.add(me);
    mutex.release();
    me.delivered.acquire();
    return me.message;
  }

  public Optional<T> tryReceive() throws InterruptedException {
    mutex.acquire();
    T message = messages.poll();
    mutex.release();
    return Optional.ofNullable(message);
  }
}
