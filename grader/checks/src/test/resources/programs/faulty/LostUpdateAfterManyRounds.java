// finds: exception

import java.util.stream.IntStream;

public class LostUpdateAfterManyRounds {
  static volatile int count;

  public static void main(String[] args) throws Exception {
    Thread[] threads = new Thread[2];
    for (int t = 0; t < 2; t++) {
      threads[t] = new Thread(() -> IntStream.range(0, 50_000).forEach(i -> count++));
      threads[t].start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assert count == 100_000;
  }
}
