// finds: data-race

import java.util.*;

/** The wrapper protects only the calls that go through it. */
public class PastTheSynchronizedWrapper {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>();
    List<Integer> locked = Collections.synchronizedList(list);
    both(() -> locked.add(1), list::size);
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
