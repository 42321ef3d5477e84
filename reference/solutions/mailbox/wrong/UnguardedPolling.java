// loses: race-free, no-busy-wait
// A receiver watches the queue from outside the monitor, and never blocks.

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.syncgrade.api.Mailbox;

public class UnguardedPolling<T> implements Mailbox<T> {
  private final Queue<T> messages = new ArrayDeque<>();

  public synchronized void send(T message) {
    messages.add(message);
  }

  public T receive() {
    Optional<T> message = Optional.empty();
    while (message.isEmpty()) {
      if (!messages.isEmpty()) {
        message = tryReceive();
      }
    }
    return message.get();
  }

  public synchronized Optional<T> tryReceive() {
    return Optional.ofNullable(messages.poll());
  }
}
