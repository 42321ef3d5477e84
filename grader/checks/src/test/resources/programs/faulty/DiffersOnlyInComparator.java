// finds: exception

import java.util.*;

/** The two empty sets are different states. */
public class DiffersOnlyInComparator {
  static volatile TreeSet<Integer> set;

  public static void main(String[] args) throws Exception {
    both(() -> set = new TreeSet<>(), () -> set = new TreeSet<>(Comparator.reverseOrder()));
    both(() -> {}, () -> {});
    set.addAll(List.of(1, 2));
    assert set.first() == 1;
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
