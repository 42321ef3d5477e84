// finds: exception

import java.util.concurrent.atomic.AtomicInteger;

public class JoinsAllButOne {
  public static void main(String[] args) throws Exception {
    AtomicInteger done = new AtomicInteger();
    Thread[] threads = new Thread[100];
    for (int i = 0; i < 100; i++) {
      threads[i] = new Thread(done::incrementAndGet);
      threads[i].start();
    }
    for (int i = 1; i < 100; i++) {
      threads[i].join();
    }
    assert done.get() == 100;
  }
}
