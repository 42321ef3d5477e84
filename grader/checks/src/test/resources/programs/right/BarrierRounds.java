import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;

public class BarrierRounds {
  static int rounds;

  public static void main(String[] args) throws Exception {
    int[] cells = new int[2];
    CyclicBarrier barrier =
        new CyclicBarrier(
            2,
            () -> {
              assert cells[0] == cells[1];
              rounds++;
            });
    for (int i = 0; i < 2; i++) {
      int id = i;
      new Thread(
              () -> {
                try {
                  for (int round = 1; round <= 2; round++) {
                    cells[id]++;
                    barrier.await();
                    assert rounds == round;
                  }
                } catch (InterruptedException | BrokenBarrierException e) {
                  throw new AssertionError(e);
                }
              })
          .start();
    }
  }
}
