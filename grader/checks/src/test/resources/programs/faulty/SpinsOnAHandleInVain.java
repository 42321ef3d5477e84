// finds: livelock
import java.lang.invoke.*;

public class SpinsOnAHandleInVain {
  static final VarHandle TAKEN = MethodHandles.arrayElementVarHandle(boolean[].class);
  static final boolean[] taken = new boolean[1];

  static void enterAndStay() {
    while (!TAKEN.compareAndSet(taken, 0, false, true)) Thread.onSpinWait();
  }

  public static void main(String[] args) {
    new Thread(SpinsOnAHandleInVain::enterAndStay).start();
    enterAndStay();
  }
}
