import org.syncgrade.api.Envelope;
import org.syncgrade.api.PostOffice;

public class MyDirectMessaging<T> implements PostOffice<T> {
  public MyDirectMessaging(int n) {}

  @Override
  public void send(int from, int to, T message) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public T receive(int me, int from) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public Envelope<T> receiveAny(int me) throws InterruptedException {
    throw new UnsupportedOperationException("TODO");
  }
}
