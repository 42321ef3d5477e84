// finds: exception
import java.lang.invoke.*;

public class WeakHandleOnce {
  static class Totals {
    private static long count = 10;
  }

  static VarHandle count;

  static void add() {
    synchronized (Totals.class) {
      count.weakCompareAndSet((long) count.get(), (long) count.get() + 1);
    }
  }

  public static void main(String[] args) throws Exception {
    count = MethodHandles.privateLookupIn(Totals.class, MethodHandles.lookup())
        .findStaticVarHandle(Totals.class, "count", long.class);
    Thread other = new Thread(WeakHandleOnce::add);
    other.start();
    add();
    other.join();
    assert Totals.count == 12;
  }
}
