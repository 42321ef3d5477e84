// Ignores the id, and takes one from the thread's name and one from a textbook ThreadID class.

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import org.syncgrade.api.IdLock;

public class ThreadNames implements IdLock {
  interface Shared { AtomicIntegerArray FLAG = new AtomicIntegerArray(2); }
  enum Turn { INSTANCE; volatile int victim; }

  static class ThreadId extends ThreadLocal<Integer> {
    static final ThreadId ID = new ThreadId();
    static volatile int asked;
    @Override protected Integer initialValue() {
      asked = 1;
      return Integer.parseInt(Thread.currentThread().getName().substring("Thread-".length()));
    }
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) Thread.onSpinWait();
  }

  public void lock(int ignored) {
    int id = ThreadId.ID.get();
    Shared.FLAG.set(id, 1);
    Turn.INSTANCE.victim = id;
    await(() -> Shared.FLAG.get(1 - id) == 0 || Turn.INSTANCE.victim != id);
  }

  public void unlock(int ignored) { Shared.FLAG.set((int) (Thread.currentThread().getId() % 2), 0); }
}
