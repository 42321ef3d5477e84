// Reaches the same stateful enum constant by its name, by EnumSet, by EnumMap and by valueOf.

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.syncgrade.api.Counter;

public class LocksInAnEnum implements Counter {
  enum Guard {
    ONLY;

    static final Set<Guard> ALL = EnumSet.allOf(Guard.class);
    final Object lock = new Object();
  }

  private final Map<Guard, Integer> steps = new EnumMap<>(Map.of(Guard.ONLY, 1));
  private int value;

  public void increment() {
    synchronized (Guard.ALL.iterator().next().lock) { value++; }
  }

  public void decrement() {
    for (Guard guard : steps.keySet()) {
      synchronized (guard.lock) { value -= steps.get(Guard.values()[0]); }
    }
  }

  public int get() {
    synchronized (Guard.valueOf("ONLY").lock) {
      return Guard.ALL.iterator().next() == Guard.ONLY && Guard.valueOf("ONLY") == Guard.ONLY ? value : -1;
    }
  }
}
