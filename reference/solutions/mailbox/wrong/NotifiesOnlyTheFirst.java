// loses: progress
// A second message wakes nobody, although a second receiver waits.

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.syncgrade.api.Mailbox;

public class NotifiesOnlyTheFirst<T> implements Mailbox<T> {
  private final Queue<T> messages = new ArrayDeque<>();

  public synchronized void send(T message) {
    messages.add(message);
    if (messages.size() == 1) {
      notify();
    }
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
