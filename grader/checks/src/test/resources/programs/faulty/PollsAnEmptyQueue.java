// finds: livelock
import java.util.concurrent.*;

/** A poll that gets nothing changes nothing. */
public class PollsAnEmptyQueue {
  public static void main(String[] args) {
    BlockingQueue<String> orders = new LinkedBlockingQueue<>();
    new Thread(() -> orders.add("tea")).start();
    for (int served = 0; served < 2; ) {
      served += orders.poll() == null ? 0 : 1;
    }
  }
}
