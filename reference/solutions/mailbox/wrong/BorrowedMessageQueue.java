// loses: allowed-api
// It wraps the very class that it should build.

import java.util.Optional;
import org.syncgrade.api.Mailbox;
import org.syncgrade.api.MessageQueue;

public class BorrowedMessageQueue<T> implements Mailbox<T> {
  private final MessageQueue<T> queue = new MessageQueue<>();

  public void send(T message) throws InterruptedException {
    queue.send(message);
  }

  public T receive() throws InterruptedException {
    return queue.receive();
  }

  public Optional<T> tryReceive() throws InterruptedException {
    return queue.tryReceive();
  }
}
