import java.lang.invoke.*;

public class WeakHandleInALoop {
  static class Totals {
    private static long count = 10;
  }

  static VarHandle count;

  static void add() {
    long seen;
    do {
      seen = (long) count.get();
    } while (!count.weakCompareAndSet(seen, seen + 1));
  }

  public static void main(String[] args) throws Exception {
    count = MethodHandles.privateLookupIn(Totals.class, MethodHandles.lookup())
        .findStaticVarHandle(Totals.class, "count", long.class);
    Thread other = new Thread(WeakHandleInALoop::add);
    other.start();
    add();
    other.join();
    assert Totals.count == 12;
  }
}
