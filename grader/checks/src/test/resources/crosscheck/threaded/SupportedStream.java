import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.StreamSupport;
import org.syncgrade.api.Mutex;

// A parallel stream from StreamSupport gives the permit back.
public class SupportedStream implements Mutex {
  private final Semaphore permit = new Semaphore(1);

  public void acquire() throws InterruptedException {
    permit.acquire();
  }

  public void release() throws InterruptedException {
    StreamSupport.stream(List.of(permit).spliterator(), true).forEach(Semaphore::release);
  }
}
