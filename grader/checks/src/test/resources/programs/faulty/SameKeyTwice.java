// finds: data-race

import java.util.*;

/** Equal keys are one key. */
public class SameKeyTwice {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.put("a", 0);
    both(() -> map.put("A", 1), () -> map.get("a"));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
