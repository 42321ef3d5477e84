// finds: data-race

import java.util.*;

/** The stream is made under the lock, but runs outside it. */
public class StreamRunsAfterUnlock {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>(List.of(1));
    both(() -> {
      java.util.stream.IntStream numbers;
      synchronized (list) {
        numbers = list.stream().mapToInt(item -> item);
      }
      numbers.sum();
    }, () -> {
      synchronized (list) {
        list.set(0, 2);
      }
    });
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
