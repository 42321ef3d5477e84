// loses: progress
// notify() may wake a sender other than the one whose message was taken.

import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Channel;

public class NotifyForNotifyAll<T> implements Channel<T> {
  private static final class Offer<T> {
    T message;
    boolean taken;
  }

  private final Queue<Offer<T>> offers = new ArrayDeque<>();

  public synchronized void send(T message) throws InterruptedException {
    Offer<T> offer = new Offer<>();
    offer.message = message;
    offers.add(offer);
    notify();
    while (!offer.taken) {
      wait();
    }
  }

  public synchronized T receive() throws InterruptedException {
    while (offers.isEmpty()) {
      wait();
    }
    Offer<T> offer = offers.remove();
    offer.taken = true;
    notify();
    return offer.message;
  }
}
