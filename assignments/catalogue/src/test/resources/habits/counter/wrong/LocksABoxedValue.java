// loses: race-free, safety
// Each update makes the field refer to another Integer, and so to another monitor.

import org.syncgrade.api.Counter;

public class LocksABoxedValue implements Counter {
  private Integer value = 0;

  public void increment() { synchronized (value) { value++; } }

  public void decrement() { synchronized (value) { value--; } }

  public int get() { return value; }
}
