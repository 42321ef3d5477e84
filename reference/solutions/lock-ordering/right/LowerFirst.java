import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

/** Everybody takes the lower-numbered resource first, so no circle of waiting can close. */
public class LowerFirst implements ResourcePairs {
  private final Semaphore[] resource;

  public LowerFirst(int n) {
    resource = new Semaphore[n];
    Arrays.setAll(resource, i -> new Semaphore(1));
  }

  public void acquireBoth(int a, int b) throws InterruptedException {
    resource[Math.min(a, b)].acquire();
    resource[Math.max(a, b)].acquire();
  }

  public void releaseBoth(int a, int b) {
    resource[a].release();
    resource[b].release();
  }
}
