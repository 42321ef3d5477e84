// loses: policy
// The signaller goes on, and the woken thread queues at the entry.

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Monitor;

public class MesaInstead implements Monitor {
  private final Semaphore mutex = new Semaphore(1);
  private final List<Queue<Semaphore>> waiters = new ArrayList<>();

  public MesaInstead(int conditions) {
    for (int i = 0; i < conditions; i++) {
      waiters.add(new ArrayDeque<>());
    }
  }

  public void enter() throws InterruptedException {
    mutex.acquire();
  }

  public void leave() {
    mutex.release();
  }

  public void await(int condition) throws InterruptedException {
    Semaphore self = new Semaphore(0);
    waiters.get(condition).add(self);
    mutex.release();
    self.acquire();
    mutex.acquire();
  }

  public void signal(int condition) {
    Semaphore waiter = waiters.get(condition).poll();
    if (waiter != null) {
      waiter.release();
    }
  }
}
