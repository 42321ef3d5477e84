// loses: allowed-api
// It uses locks, where only semaphores are allowed.

import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.syncgrade.api.ResourcePairs;

public class LocksInstead implements ResourcePairs {
  private final Lock[] resource;

  public LocksInstead(int n) {
    resource = new Lock[n];
    Arrays.setAll(resource, i -> new ReentrantLock());
  }

  public void acquireBoth(int a, int b) {
    resource[Math.min(a, b)].lock();
    resource[Math.max(a, b)].lock();
  }

  public void releaseBoth(int a, int b) {
    resource[a].unlock();
    resource[b].unlock();
  }
}
