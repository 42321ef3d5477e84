import org.syncgrade.api.Channel;

public class MyRendezvous<T> implements Channel<T> {
  public MyRendezvous() {}

  @Override
  public void send(T message) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T receive() throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
