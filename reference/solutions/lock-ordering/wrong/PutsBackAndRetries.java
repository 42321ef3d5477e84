// loses: progress, no-busy-wait
// Two threads can take one each, put it back, and try again in step for ever.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

public class PutsBackAndRetries implements ResourcePairs {
  private final Semaphore[] resource;

  public PutsBackAndRetries(int n) {
    resource = new Semaphore[n];
    Arrays.setAll(resource, i -> new Semaphore(1));
  }

  public void acquireBoth(int a, int b) throws InterruptedException {
    resource[a].acquire();
    while (!resource[b].tryAcquire()) {
      resource[a].release();
      Thread.yield();
      resource[a].acquire();
    }
  }

  public void releaseBoth(int a, int b) {
    resource[a].release();
    resource[b].release();
  }
}
