import java.util.*;
import java.util.stream.*;

/** A stream reads its source when it runs, and a stored list is not read at all. */
public class StreamRunsUnderLock {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>(List.of(1));
    both(() -> {
      Stream<Integer> doubled = list.stream().map(item -> 2 * item);
      Optional.of(List.of(list)).get().size();
      synchronized (list) {
        doubled.collect(Collectors.toList());
      }
    }, () -> {
      synchronized (list) {
        list.add(2);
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
