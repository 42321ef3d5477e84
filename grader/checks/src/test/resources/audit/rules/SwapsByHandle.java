import java.lang.invoke.*;
import org.syncgrade.api.Mutex;

public class SwapsByHandle implements Mutex {
  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(int[].class);
  private final int[] word = new int[1];

  public void acquire() {
    while ((int) WORD.getAndSetAcquire(word, 0, 1) == 1) Thread.onSpinWait();
  }

  public void release() {
    VarHandle.fullFence();
    WORD.setVolatile(word, 0, 0);
  }
}
