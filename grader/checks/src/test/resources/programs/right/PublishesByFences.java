import java.lang.invoke.*;

public class PublishesByFences {
  private static final VarHandle READY;

  static {
    try {
      READY = MethodHandles.lookup().findVarHandle(PublishesByFences.class, "ready", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private boolean ready;
  private int data;

  public static void main(String[] args) {
    PublishesByFences box = new PublishesByFences();
    new Thread(() -> {
      box.data = 42;
      VarHandle.releaseFence();
      READY.setOpaque(box, true);
    }).start();
    while (!(boolean) READY.getOpaque(box)) Thread.onSpinWait();
    VarHandle.acquireFence();
    assert box.data == 42;
  }
}
