// finds: data-race

import java.util.*;
import java.util.concurrent.atomic.*;

/** An exchange that only acquires publishes nothing. */
public class PublishesByAcquire {
  static int data;

  public static void main(String[] args) throws Exception {
    AtomicInteger ready = new AtomicInteger();
    both(() -> {
      data = 1;
      ready.compareAndExchangeAcquire(0, 1);
    }, () -> System.out.println(ready.get() == 1 ? data : 0));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
