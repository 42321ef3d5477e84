// finds: livelock
import java.util.concurrent.atomic.AtomicBoolean;

public class CountsWhileStuck {
  static final AtomicBoolean lock = new AtomicBoolean();
  static void enterAndNeverLeave() {
    long spins = 0;
    while (lock.getAndSet(true)) {
      if (++spins > 100) Thread.yield(); // delete this line, and the livelock is found
    }
  }
  public static void main(String[] args) throws Exception {
    Thread t = new Thread(CountsWhileStuck::enterAndNeverLeave);
    t.start();
    enterAndNeverLeave();
    t.join();
  }
}
