// loses: safety, spurious-wakeups
// Another receiver can take the message before the woken one, which does not look again.

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.syncgrade.api.Mailbox;

public class IfForWhile<T> implements Mailbox<T> {
  private final Queue<T> messages = new ArrayDeque<>();

  public synchronized void send(T message) {
    messages.add(message);
    notify();
  }

  public synchronized T receive() throws InterruptedException {
    if (messages.isEmpty()) {
      wait();
    }
    return messages.remove();
  }

  public synchronized Optional<T> tryReceive() {
    return Optional.ofNullable(messages.poll());
  }
}
