import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class HundredThreads {
  public static void main(String[] args) throws Exception {
    AtomicInteger sum = new AtomicInteger();
    int[] own = new int[100];
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      int id = i;
      threads.add(new Thread(() -> own[id] = sum.incrementAndGet()));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assert Arrays.stream(own).sum() == 5050;
  }
}
