import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.Channel;

/** Senders line their offers up in a monitor, and each waits until its own is gone. */
public class QueueOfOffers<T> implements Channel<T> {
  private static final class Offer<T> {
    T message;
    boolean taken;
  }

  private final Queue<Offer<T>> offers = new ArrayDeque<>();

  public synchronized void send(T message) throws InterruptedException {
    Offer<T> offer = new Offer<>();
    offer.message = message;
    offers.add(offer);
    notifyAll();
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
    notifyAll();
    return offer.message;
  }
}
