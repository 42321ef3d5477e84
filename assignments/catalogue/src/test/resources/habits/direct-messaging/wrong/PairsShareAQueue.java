// loses: safety
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.syncgrade.api.Envelope;
import org.syncgrade.api.PostOffice;

/** Its index gives the pairs (0, 2) and (1, 0) one queue. */
public class PairsShareAQueue<T> implements PostOffice<T> {
  private final Map<Integer, Deque<T>> queues = new HashMap<>();
  private final int n;

  public PairsShareAQueue(int n) {
    this.n = n;
  }

  public synchronized void send(int from, int to, T message) {
    queue(from, to).add(message);
    notifyAll();
  }

  public synchronized T receive(int me, int from) throws InterruptedException {
    while (queue(from, me).isEmpty()) wait();
    return queue(from, me).poll();
  }

  public synchronized Envelope<T> receiveAny(int me) throws InterruptedException {
    while (true) {
      for (int from = 0; from < n; from++) {
        if (!queue(from, me).isEmpty()) return new Envelope<>(from, queue(from, me).poll());
      }
      wait();
    }
  }

  private Deque<T> queue(int from, int to) {
    return queues.computeIfAbsent(from * (n - 1) + to, key -> new ArrayDeque<>());
  }
}
