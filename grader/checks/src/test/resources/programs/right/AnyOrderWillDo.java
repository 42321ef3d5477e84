import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** Whatever order is chosen, it is one order, and the collections work as before. */
public class AnyOrderWillDo {
  public static void main(String[] args) throws Exception {
    Set<String> names = Set.of("a", "b", "c");
    assert List.copyOf(names).equals(List.copyOf(Set.of("c", "b", "a")));
    assert names.equals(new TreeSet<>(names)) && Map.of("a", 1, "b", 2).get("b") == 2;
    assert names.stream().collect(Collectors.toUnmodifiableMap(n -> n, String::length)).size() == 3;
    for (Map<Thread.State, Integer> map : List.<Map<Thread.State, Integer>>of(new HashMap<>(), new ConcurrentHashMap<>())) {
      for (Thread.State state : Thread.State.values()) map.put(state, 0);
      for (Thread.State state : map.keySet()) map.merge(state, map.toString().length(), Integer::sum);
      map.keySet().removeIf(state -> state == Thread.State.NEW);
      map.put(Thread.State.NEW, 1);
      assert map.values().stream().filter(n -> n > 0).count() == Thread.State.values().length;
    }
    Object lock = new Object();
    assert lock.hashCode() == System.identityHashCode(lock);
  }
}
