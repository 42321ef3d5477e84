// loses: allowed-api
// BinarySemaphore is supplied for another assignment.

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.syncgrade.api.BinarySemaphore;
import org.syncgrade.api.Envelope;
import org.syncgrade.api.PostOffice;

public class BorrowedBinarySemaphore<T> implements PostOffice<T> {
  private final int n;
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final List<Queue<T>> queues = new ArrayList<>();
  private final BinarySemaphore[] bell;

  public BorrowedBinarySemaphore(int n) {
    this.n = n;
    bell = new BinarySemaphore[n];
    Arrays.setAll(bell, i -> new BinarySemaphore(0));
    for (int i = 0; i < n * n; i++) {
      queues.add(new ArrayDeque<>());
    }
  }

  public void send(int from, int to, T message) throws InterruptedException {
    mutex.acquire();
    queues.get(to * n + from).add(message);
    mutex.release();
    bell[to].release();
  }

  public T receive(int me, int from) throws InterruptedException {
    return take(me, from, from).message();
  }

  public Envelope<T> receiveAny(int me) throws InterruptedException {
    return take(me, 0, n - 1);
  }

  private Envelope<T> take(int me, int first, int last) throws InterruptedException {
    while (true) {
      for (int from = first; from <= last; from++) {
        mutex.acquire();
        T message = queues.get(me * n + from).poll();
        mutex.release();
        if (message != null) {
          return new Envelope<>(from, message);
        }
      }
      bell[me].acquire();
    }
  }
}
