import java.lang.invoke.*;
import java.util.List;

public class EveryAccessMode {
  static class Base {
    protected volatile long bits;
    double sum;
  }

  static class Cells extends Base {
    byte small;
    char letter = 'a';
    Object link;
  }

  static VarHandle find(String name, Class<?> type) throws ReflectiveOperationException {
    return MethodHandles.lookup().findVarHandle(Cells.class, name, type);
  }

  public static void main(String[] args) throws Exception {
    VarHandle bits = find("bits", long.class), sum = find("sum", double.class);
    VarHandle small = find("small", byte.class), letter = find("letter", char.class);
    VarHandle link = find("link", Object.class);
    VarHandle slot = MethodHandles.arrayElementVarHandle(String[].class);
    Cells cells = new Cells();
    String[] slots = new String[2];
    List<Integer> indexes = List.of(1, 2);
    Runnable work = () -> {
      bits.getAndBitwiseXorRelease(cells, 5);
      bits.getAndBitwiseOrAcquire(cells, 8L);
      sum.getAndAdd(cells, 0.5);
      small.getAndAddAcquire(cells, (byte) 1);
      letter.compareAndExchange(cells, 'a', 'b');
      link.getAndSetRelease(cells, cells);
      slot.compareAndExchangeAcquire(slots, indexes.get(0), null, "set");
    };
    Thread other = new Thread(work);
    other.start();
    work.run();
    int refused = 0;
    for (Runnable wrong : List.<Runnable>of(
        () -> slot.getVolatile(slots, indexes.get(1)),
        () -> sum.getVolatile((Cells) null),
        () -> sum.getVolatile((Object) "no cells"),
        () -> sum.getAndBitwiseAnd(cells, 1.0),
        () -> bits.getVolatile())) {
      try {
        wrong.run();
      } catch (RuntimeException expected) {
        refused++;
      }
    }
    other.join();
    assert refused == 5 && cells.bits == 8 && cells.sum == 1 && cells.small == 2;
    assert cells.letter == 'b' && cells.link == cells && slots[1].equals("set");
    assert bits.varType() == long.class && ("" + bits).contains("VarHandle");
  }
}
