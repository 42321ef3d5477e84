// finds: livelock
import java.time.LocalTime;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

public class LogsWhileStuck {
  public static void main(String[] args) {
    AtomicBoolean taken = new AtomicBoolean();
    AtomicLong retries = new AtomicLong();
    Runnable task = () -> {
      while (!taken.compareAndSet(false, true)) {
        if (retries.incrementAndGet() % 1000 == 0) {
          System.out.println(LocalTime.now() + " still waiting after " + retries.get());
        }
      }
    };
    new Thread(task).start();
    new Thread(task).start();
  }
}
