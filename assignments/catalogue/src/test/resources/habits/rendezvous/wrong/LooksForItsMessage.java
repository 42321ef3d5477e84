// loses: progress
import java.util.LinkedList;
import java.util.List;
import org.syncgrade.api.Channel;

/** A sender takes an equal message of somebody else's for its own. */
public class LooksForItsMessage<T> implements Channel<T> {
  private final List<T> offers = new LinkedList<>();

  public synchronized void send(T message) throws InterruptedException {
    offers.add(message);
    notifyAll();
    while (offers.contains(message)) wait();
  }

  public synchronized T receive() throws InterruptedException {
    while (offers.isEmpty()) wait();
    notifyAll();
    return offers.remove(0);
  }
}
