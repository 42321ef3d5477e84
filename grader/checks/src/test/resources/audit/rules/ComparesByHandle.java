import java.lang.invoke.*;
import org.syncgrade.api.Mutex;

public class ComparesByHandle implements Mutex {
  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(int[].class);
  private final int[] word = new int[1];

  public void acquire() {
    while (!WORD.weakCompareAndSet(word, 0, 0, 1)) Thread.onSpinWait();
  }

  public void release() {
    VarHandle.fullFence();
    WORD.setVolatile(word, 0, 0);
  }
}
