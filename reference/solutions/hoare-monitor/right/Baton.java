import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

/** The monitor is a baton. Whoever gives it up names the semaphore that it is to come back by. */
public class Baton implements Monitor {
  private final Semaphore entry = new Semaphore(1);
  private final Deque<Semaphore> signallers = new ArrayDeque<>();
  private final List<Queue<Semaphore>> waiters = new ArrayList<>();

  public Baton(int conditions) {
    for (int i = 0; i < conditions; i++) {
      waiters.add(new ArrayDeque<>());
    }
  }

  public void enter() throws InterruptedException {
    entry.acquire();
  }

  public void leave() {
    (signallers.isEmpty() ? entry : signallers.pop()).release();
  }

  public void await(int condition) throws InterruptedException {
    Semaphore self = new Semaphore(0);
    waiters.get(condition).add(self);
    leave();
    self.acquire();
  }

  public void signal(int condition) throws InterruptedException {
    Semaphore waiter = waiters.get(condition).poll();
    if (waiter != null) {
      Semaphore self = new Semaphore(0);
      signallers.push(self);
      waiter.release();
      self.acquire();
    }
  }
}
