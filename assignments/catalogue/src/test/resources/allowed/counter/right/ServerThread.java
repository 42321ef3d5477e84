// A thread of its own keeps the count, and each caller waits for its answer.
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.syncgrade.api.Counter;

public class ServerThread implements Counter {
  static class Request {
    final CountDownLatch served = new CountDownLatch(1);
    int value;
  }

  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();

  public ServerThread() { new Thread(this::serve).start(); }

  private void serve() {
    try {
      for (int count = 0; ; ) {
        Request next = requests.take();
        count += next.value;
        next.value = count;
        next.served.countDown();
      }
    } catch (InterruptedException e) {
      return;
    }
  }

  private int ask(int change) throws InterruptedException {
    Request request = new Request();
    request.value = change;
    requests.put(request);
    request.served.await();
    return request.value;
  }

  public void increment() throws InterruptedException { ask(1); }

  public void decrement() throws InterruptedException { ask(-1); }

  public int get() throws InterruptedException { return ask(0); }
}
