// finds: data-race

import java.util.*;

/** The two parts share an element. */
public class OverlappingSubLists {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>(List.of(4, 3, 2, 1));
    both(() -> Collections.fill(list.subList(0, 3), 0), () -> list.subList(1, 4).subList(1, 2).get(0));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
