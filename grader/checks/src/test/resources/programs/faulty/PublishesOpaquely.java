// finds: data-race
import java.lang.invoke.*;

public class PublishesOpaquely {
  private static final VarHandle READY;

  static {
    try {
      READY = MethodHandles.lookup().findVarHandle(PublishesOpaquely.class, "ready", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private boolean ready;
  private int data;

  public static void main(String[] args) {
    PublishesOpaquely box = new PublishesOpaquely();
    new Thread(() -> {
      box.data = 42;
      READY.setOpaque(box, true);
    }).start();
    while (!(boolean) READY.getAcquire(box)) Thread.onSpinWait();
    VarHandle.acquireFence();
    assert box.data == 42;
  }
}
