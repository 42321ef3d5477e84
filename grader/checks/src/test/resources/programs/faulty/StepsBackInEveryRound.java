// finds: livelock

import java.util.concurrent.atomic.AtomicIntegerArray;

public class StepsBackInEveryRound {
  static AtomicIntegerArray flag = new AtomicIntegerArray(2);

  public static void main(String[] args) throws Exception {
    for (int k = 0; k < 2; k++) {
      int i = k;
      new Thread(
              () -> {
                for (int r = 0; r < 100; r++) {
                  flag.set(i, 1);
                  while (flag.get(1 - i) == 1) {
                    flag.set(i, 0);
                    Thread.yield();
                    flag.set(i, 1);
                  }
                  flag.set(i, 0);
                }
              })
          .start();
    }
  }
}
