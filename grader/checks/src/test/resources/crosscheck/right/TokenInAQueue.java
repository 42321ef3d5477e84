import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.syncgrade.api.Mutex;

// A blocking queue holds the one token.
public class TokenInAQueue implements Mutex {
  static final BlockingQueue<String> TOKEN = new ArrayBlockingQueue<>(1, false, List.of("token"));

  public void acquire() throws InterruptedException {
    TOKEN.take();
  }

  public void release() throws InterruptedException {
    TOKEN.put("token");
  }
}
