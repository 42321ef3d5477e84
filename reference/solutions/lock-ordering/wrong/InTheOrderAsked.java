// loses: progress
// Two threads that ask in opposite orders each get one resource, and wait for the other.

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

public class InTheOrderAsked implements ResourcePairs {
  private final Semaphore[] resource;

  public InTheOrderAsked(int n) {
    resource = new Semaphore[n];
    Arrays.setAll(resource, i -> new Semaphore(1));
  }

  public void acquireBoth(int a, int b) throws InterruptedException {
    resource[a].acquire();
    resource[b].acquire();
  }

  public void releaseBoth(int a, int b) {
    resource[a].release();
    resource[b].release();
  }
}
