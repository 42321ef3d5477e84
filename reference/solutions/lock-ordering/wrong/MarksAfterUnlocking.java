// loses: safety, race-free
// The resources are marked as taken only after the mutex is given back.

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

public class MarksAfterUnlocking implements ResourcePairs {
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Semaphore> sleepers = new ArrayDeque<>();
  private final boolean[] taken;

  public MarksAfterUnlocking(int n) {
    taken = new boolean[n];
  }

  public void acquireBoth(int a, int b) throws InterruptedException {
    mutex.acquire();
    while (taken[a] || taken[b]) {
      Semaphore self = new Semaphore(0);
      sleepers.add(self);
      mutex.release();
      self.acquire();
      mutex.acquire();
    }
    mutex.release();
    taken[a] = true;
    taken[b] = true;
  }

  public void releaseBoth(int a, int b) throws InterruptedException {
    mutex.acquire();
    taken[a] = false;
    taken[b] = false;
    while (!sleepers.isEmpty()) {
      sleepers.remove().release();
    }
    mutex.release();
  }
}
