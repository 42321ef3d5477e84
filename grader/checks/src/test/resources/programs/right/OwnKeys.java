import java.util.*;

/** Replacing the value of a key that is there leaves the other keys alone. */
public class OwnKeys {
  record Key(int id) {}

  enum Side { LEFT, RIGHT }

  static void raise(Map<String, Integer> map, String key) {
    for (Map.Entry<String, Integer> entry : map.entrySet()) {
      if (entry.getKey().equals(key)) entry.setValue(entry.getValue() + 1);
    }
  }

  public static void main(String[] args) throws Exception {
    Map<String, Integer> map = new HashMap<>(Map.of("Aa", 0, "BB", 0));
    both(() -> map.put("Aa", map.size()), () -> map.merge("BB", 1, Integer::sum));
    both(() -> map.replace("Aa", 2), () -> map.keySet().forEach(map::containsKey));
    both(() -> raise(map, "Aa"), () -> raise(map, "BB"));
    Map<Key, Integer> sorted = new TreeMap<>(Comparator.comparing(Key::id));
    sorted.put(new Key(1), 0);
    sorted.put(new Key(2), 0);
    both(() -> sorted.put(new Key(1), 1), () -> sorted.get(new Key(2)));
    Map<Side, Integer> sides = new EnumMap<>(Map.of(Side.LEFT, 0, Side.RIGHT, 0));
    both(() -> sides.put(Side.LEFT, 1), () -> sides.put(Side.RIGHT, 1));
    Map<Integer, Integer> inOrder = new LinkedHashMap<>(Map.of(1, 1));
    both(() -> inOrder.get(1), () -> inOrder.get(1));
  }

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }
}
