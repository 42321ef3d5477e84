// finds: data-race, exception

import java.util.List;
import java.util.stream.IntStream;

public class LostUpdateInStreams {
  static int count;

  public static void main(String[] args) throws Exception {
    List<Thread> threads =
        IntStream.range(0, 3)
            .mapToObj(t -> new Thread(() -> IntStream.range(0, 2).forEach(i -> count++)))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assert count == 6;
  }
}
