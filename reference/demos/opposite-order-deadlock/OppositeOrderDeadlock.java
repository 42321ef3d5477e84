import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.ResourcePairs;

/** Each thread takes its two semaphores in the order that it names them. */
public class OppositeOrderDeadlock implements ResourcePairs {
  private final Semaphore[] resource;

  public OppositeOrderDeadlock(int n) {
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
