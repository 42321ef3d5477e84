// Extends an atomic, and updates it by a lambda that reads a field.

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.syncgrade.api.Counter;

public class UpdateFunction implements Counter {
  private static class Cell extends AtomicLong {
    volatile long step = 1;
    void move(int sign) { updateAndGet(value -> value + sign * step); }
  }

  private final Cell cell = new Cell();

  public void increment() { cell.move(1); }

  public void decrement() { cell.move(-1); }

  public int get() {
    IntSupplier read = cell::intValue;
    return read.getAsInt();
  }
}
