// finds: exception

import java.util.*;

/** The list has the same elements again, but the iterator knows. */
public class StaleIterator {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new Vector<>(List.of(1));
    Iterator<?>[] iterator = new Iterator<?>[1];
    both(() -> iterator[0] = list.iterator(), () -> {
      synchronized (list) {
        list.add(list.remove(0));
      }
    });
    iterator[0].next();
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
