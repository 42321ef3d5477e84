import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.syncgrade.api.Mutex;

// An empty queue serves as a long sleep.
public class PollsAQueue implements Mutex {
  private final BlockingQueue<String> inside = new LinkedBlockingQueue<>(1);
  private final BlockingQueue<String> empty = new LinkedBlockingQueue<>();

  public void acquire() throws InterruptedException {
    while (!inside.offer("me", 1, TimeUnit.MINUTES)) empty.poll(1, TimeUnit.MINUTES);
  }

  public void release() throws InterruptedException {
    inside.take();
  }
}
