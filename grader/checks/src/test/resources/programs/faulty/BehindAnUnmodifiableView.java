// finds: data-race

import java.util.*;

/** A view that cannot write still reads. */
public class BehindAnUnmodifiableView {
  public static void main(String[] args) throws Exception {
    Set<Integer> set = new HashSet<>();
    Set<Integer> view = Collections.unmodifiableSet(set);
    both(() -> set.add(1), () -> view.contains(1));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
