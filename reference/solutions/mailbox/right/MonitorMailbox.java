import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.syncgrade.api.Mailbox;

/** A queue inside a monitor. */
public class MonitorMailbox<T> implements Mailbox<T> {
  private final Queue<T> messages = new ArrayDeque<>();

  public synchronized void send(T message) {
    messages.add(message);
    notify();
  }

  public synchronized T receive() throws InterruptedException {
    while (messages.isEmpty()) {
      wait();
    }
    return messages.remove();
  }

  public synchronized Optional<T> tryReceive() {
    return Optional.ofNullable(messages.poll());
  }
}
