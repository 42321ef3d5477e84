// finds: exception

import java.util.*;
import java.util.concurrent.atomic.*;

/** The function runs again when another thread comes in between. */
public class CountsInUpdateFunction {
  public static void main(String[] args) throws Exception {
    AtomicInteger value = new AtomicInteger();
    AtomicInteger calls = new AtomicInteger();
    both(value::incrementAndGet, () -> value.updateAndGet(n -> n + calls.incrementAndGet()));
    assert calls.get() == 1;
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
