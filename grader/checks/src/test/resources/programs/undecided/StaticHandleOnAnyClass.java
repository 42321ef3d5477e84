import java.lang.invoke.MethodHandles;

public class StaticHandleOnAnyClass {
  static int count;

  public static void main(String[] args) throws ReflectiveOperationException {
    Class<?> type = new StaticHandleOnAnyClass().getClass();
    MethodHandles.lookup().findStaticVarHandle(type, "count", int.class).getAndAdd(1);
  }
}
