import java.lang.invoke.*;

public class PublishesByRelease {
  private static final VarHandle READY;

  static {
    try {
      READY = MethodHandles.lookup().findVarHandle(PublishesByRelease.class, "ready", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private boolean ready;
  private int data;

  public static void main(String[] args) {
    PublishesByRelease box = new PublishesByRelease();
    new Thread(() -> {
      box.data = 42;
      READY.setRelease(box, true);
    }).start();
    while (!(boolean) READY.getAcquire(box)) Thread.onSpinWait();
    assert box.data == 42;
  }
}
