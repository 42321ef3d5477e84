// loses: concurrency
// Pairs that share nothing still wait for each other.

import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

public class OneBigLock implements ResourcePairs {
  private final Semaphore everything = new Semaphore(1);

  public OneBigLock(int n) {}

  public void acquireBoth(int a, int b) throws InterruptedException {
    everything.acquire();
  }

  public void releaseBoth(int a, int b) {
    everything.release();
  }
}
