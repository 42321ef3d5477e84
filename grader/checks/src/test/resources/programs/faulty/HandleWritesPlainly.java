// finds: data-race
import java.lang.invoke.*;

public class HandleWritesPlainly {
  static class Totals {
    private static long count = 10;
  }

  static VarHandle count;

  static void add() {
    count.set(12L);
  }

  public static void main(String[] args) throws Exception {
    count = MethodHandles.privateLookupIn(Totals.class, MethodHandles.lookup())
        .findStaticVarHandle(Totals.class, "count", long.class);
    Thread other = new Thread(HandleWritesPlainly::add);
    other.start();
    add();
    other.join();
    assert Totals.count == 12;
  }
}
