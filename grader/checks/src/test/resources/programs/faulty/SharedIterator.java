// finds: data-race

import java.util.*;
import java.util.concurrent.*;

/** The list is safe for threads, but its iterator is not. */
public class SharedIterator {
  public static void main(String[] args) throws Exception {
    Iterator<Integer> jobs = new CopyOnWriteArrayList<>(List.of(1, 2)).iterator();
    both(jobs::next, jobs::next);
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
