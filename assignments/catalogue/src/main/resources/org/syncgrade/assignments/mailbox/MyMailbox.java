import java.util.Optional;
import org.syncgrade.api.Mailbox;

public class MyMailbox<T> implements Mailbox<T> {
  public MyMailbox() {}

  @Override
  public void send(T message) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T receive() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public Optional<T> tryReceive() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
