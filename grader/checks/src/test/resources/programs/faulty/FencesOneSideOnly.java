// finds: data-race
import java.lang.invoke.*;

public class FencesOneSideOnly {
  private static final VarHandle READY;

  static {
    try {
      READY = MethodHandles.lookup().findVarHandle(FencesOneSideOnly.class, "ready", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private boolean ready;
  private int data;

  public static void main(String[] args) {
    FencesOneSideOnly box = new FencesOneSideOnly();
    new Thread(() -> {
      box.data = 42;
      VarHandle.releaseFence();
      READY.setOpaque(box, true);
    }).start();
    while (!(boolean) READY.getOpaque(box)) Thread.onSpinWait();
    assert box.data == 42;
  }
}
