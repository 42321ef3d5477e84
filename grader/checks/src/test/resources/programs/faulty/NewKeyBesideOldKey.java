// finds: data-race

import java.util.*;

/** Adding a key changes the table in which the other is looked up. */
public class NewKeyBesideOldKey {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> map = new HashMap<>(Map.of("a", 0));
    both(() -> map.put("a", 1), () -> map.put("b", 1));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
