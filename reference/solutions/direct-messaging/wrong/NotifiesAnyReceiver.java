// loses: progress
// All receivers wait on one monitor, and notify() may wake one that has no mail.

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.api.Envelope;
import org.syncgrade.api.PostOffice;

public class NotifiesAnyReceiver<T> implements PostOffice<T> {
  private static final int ANYONE = -1;
  private final List<List<Envelope<T>>> inboxes = new ArrayList<>();

  public NotifiesAnyReceiver(int n) {
    for (int i = 0; i < n; i++) {
      inboxes.add(new ArrayList<>());
    }
  }

  public void send(int from, int to, T message) {
    List<Envelope<T>> inbox = inboxes.get(to);
    synchronized (this) {
      inbox.add(new Envelope<>(from, message));
      notify();
    }
  }

  public T receive(int me, int from) throws InterruptedException {
    return take(inboxes.get(me), from).message();
  }

  public Envelope<T> receiveAny(int me) throws InterruptedException {
    return take(inboxes.get(me), ANYONE);
  }

  private Envelope<T> take(List<Envelope<T>> inbox, int from) throws InterruptedException {
    synchronized (this) {
      while (oldest(inbox, from) < 0) {
        wait();
      }
      return inbox.remove(oldest(inbox, from));
    }
  }

  private int oldest(List<Envelope<T>> inbox, int from) {
    for (int i = 0; i < inbox.size(); i++) {
      if (from == ANYONE || inbox.get(i).from() == from) {
        return i;
      }
    }
    return -1;
  }
}
