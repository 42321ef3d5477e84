// finds: exception
import java.lang.invoke.*;

public class HandleReadsThenWrites {
  static class Totals {
    private static long count = 10;
  }

  static VarHandle count;

  static void add() {
    count.setVolatile((long) count.getVolatile() + 1);
  }

  public static void main(String[] args) throws Exception {
    count = MethodHandles.privateLookupIn(Totals.class, MethodHandles.lookup())
        .findStaticVarHandle(Totals.class, "count", long.class);
    Thread other = new Thread(HandleReadsThenWrites::add);
    other.start();
    add();
    other.join();
    assert Totals.count == 12;
  }
}
