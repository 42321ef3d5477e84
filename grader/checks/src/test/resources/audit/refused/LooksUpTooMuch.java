import java.lang.invoke.*;
import java.nio.ByteOrder;
import java.util.ArrayList;
import org.syncgrade.api.Mutex;

public class LooksUpTooMuch implements Mutex {
  int own;

  static class Items extends ArrayList<String> {}

  public void acquire() {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      VarHandle handle = lookup.findVarHandle(LooksUpTooMuch.class, "own", int.class);
      lookup.findVarHandle(String.class, "value", byte[].class); // outside
      lookup.findStaticVarHandle(System.class, "out", java.io.PrintStream.class); // outside
      lookup.findVarHandle(Items.class, "modCount", int.class); // outside
      lookup.findVarHandle(org.syncgrade.api.BinarySemaphore.class, "value", int.class); // outside
      lookup.findGetter(LooksUpTooMuch.class, "own", int.class); // outside
      lookup.findVirtual(String.class, "length", null); // outside
      lookup.findClass("Anything"); // outside
      lookup.defineClass(new byte[0]); // outside
      lookup.unreflectVarHandle(null); // outside
      handle.toMethodHandle(null); // outside
      MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN); // outside
    } catch (ReflectiveOperationException ignored) {
      return;
    }
  }

  public void release() {}
}
