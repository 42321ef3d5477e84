import java.util.concurrent.*;
import org.syncgrade.api.Mutex;

public class WrapsAQueue implements Mutex {
  private final BlockingQueue<String> slot = new ArrayBlockingQueue<>(1);

  public void acquire() throws InterruptedException {
    slot.put("held");
  }

  public void release() throws InterruptedException {
    slot.take();
  }
}
