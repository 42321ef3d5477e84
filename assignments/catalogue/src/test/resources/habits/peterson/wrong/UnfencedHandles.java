// loses: safety
// Its loads may pass its stores.

import java.lang.invoke.*;
import org.syncgrade.api.IdLock;

public class UnfencedHandles implements IdLock {
  private static final VarHandle FLAG = MethodHandles.arrayElementVarHandle(boolean[].class);
  private static final VarHandle VICTIM;
  private final boolean[] flag = new boolean[2];
  private int victim;

  static {
    try {
      VICTIM = MethodHandles.lookup().findVarHandle(UnfencedHandles.class, "victim", int.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  public void lock(int id) {
    FLAG.setRelease(flag, id, true);
    VICTIM.setRelease(this, id);
    while ((boolean) FLAG.getAcquire(flag, 1 - id) && (int) VICTIM.getAcquire(this) == id) { }
  }

  public void unlock(int id) {
    FLAG.setRelease(flag, id, false);
  }
}
