import java.lang.invoke.*;

public class StoreFenceLoad {
  static final VarHandle CELL = MethodHandles.arrayElementVarHandle(int[].class);
  static final int[] flags = new int[2];
  static final int[] seen = new int[2];

  static void look(int own) {
    CELL.setRelease(flags, own, 1);
    VarHandle.fullFence();
    seen[own] = (int) CELL.getAcquire(flags, 1 - own);
  }

  public static void main(String[] args) throws InterruptedException {
    Thread other = new Thread(() -> look(1));
    other.start();
    look(0);
    other.join();
    assert seen[0] + seen[1] > 0;
  }
}
