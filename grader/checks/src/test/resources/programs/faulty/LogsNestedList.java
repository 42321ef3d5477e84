// finds: data-race

import java.util.*;

/** The logger reads the list inside the map. */
public class LogsNestedList {
  public static void main(String[] args) throws Exception {
    List<Integer> list = new ArrayList<>(List.of(1));
    Map<String, List<Integer>> map = new HashMap<>(Map.of("a", list));
    both(() -> list.set(0, 2), () -> java.util.logging.Logger.getGlobal().log(java.util.logging.Level.INFO, "{0}", map));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
