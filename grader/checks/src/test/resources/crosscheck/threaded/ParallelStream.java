import java.util.List;
import java.util.concurrent.Semaphore;
import org.syncgrade.api.Mutex;

// A parallel stream gives the permit back.
public class ParallelStream implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    List.of(permit).parallelStream().forEach(Semaphore::release);
  }
}
