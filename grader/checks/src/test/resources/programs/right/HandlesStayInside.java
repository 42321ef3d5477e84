import java.lang.invoke.*;
import java.util.ArrayList;
import java.util.concurrent.CountDownLatch;

public class HandlesStayInside {
  static class Items extends ArrayList<String> {
    static VarHandle find(Class<?> type, String name) throws ReflectiveOperationException {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findVarHandle(type, name, int.class);
    }
  }

  /** No constant shows the audit which field is meant. */
  static void requireRefusal(Class<?> type, String name) throws ReflectiveOperationException {
    try {
      Items.find(type, name);
    } catch (IllegalAccessException expected) {
      return;
    }
    throw new AssertionError("got a handle on " + name);
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    requireRefusal(Items.class, "modCount");
    requireRefusal(String.class, "hash");
    requireRefusal(CountDownLatch.class, "count");
    requireRefusal(new CountDownLatch(1) {}.getClass(), "count");
    requireRefusal(Thread.currentThread().getClass(), "number");
    assert MethodHandles.lookup().in(String.class).lookupClass() == HandlesStayInside.class;
  }
}
