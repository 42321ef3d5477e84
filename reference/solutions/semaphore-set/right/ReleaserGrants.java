import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;

/** A release takes the amounts on behalf of each waiter that can go, and wakes only those. */
public class ReleaserGrants implements SemaphoreSet {
  private final Lock lock = new ReentrantLock();
  private final List<Request> waiting = new ArrayList<>();
  private final int[] value;

  private final class Request {
    final Condition done = lock.newCondition();
    final Demand[] demands;
    boolean granted;

    Request(Demand[] demands) {
      this.demands = demands;
    }
  }

  public ReleaserGrants(int[] initial) {
    value = initial.clone();
  }

  public void acquire(Demand... demands) throws InterruptedException {
    lock.lock();
    try {
      Request request = new Request(demands);
      if (!grant(request)) {
        waiting.add(request);
      }
      while (!request.granted) {
        request.done.await();
      }
    } finally {
      lock.unlock();
    }
  }

  public void release(Demand... demands) {
    lock.lock();
    try {
      for (Demand demand : demands) {
        value[demand.id()] += demand.amount();
      }
      for (Request request : new ArrayList<>(waiting)) {
        if (grant(request)) {
          waiting.remove(request);
          request.done.signal();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private boolean grant(Request request) {
    for (Demand demand : request.demands) {
      if (value[demand.id()] < demand.threshold()) {
        return false;
      }
    }
    for (Demand demand : request.demands) {
      value[demand.id()] -= demand.amount();
    }
    request.granted = true;
    return true;
  }
}
