import java.util.concurrent.Phaser;

public class TieredPhases {
  static int[] cells = new int[2];
  static int total;

  public static void main(String[] args) {
    Phaser root = new Phaser(1) {
      @Override
      protected boolean onAdvance(int phase, int parties) {
        total += cells[0] + cells[1];
        return phase == 1;
      }
    };
    Phaser team = new Phaser(root, 2);
    for (int i = 0; i < 2; i++) {
      int own = i;
      new Thread(() -> {
        do {
          cells[own]++;
          team.arriveAndAwaitAdvance();
        } while (!team.isTerminated());
      }).start();
    }
    root.arriveAndDeregister();
    while (!root.isTerminated()) {
      root.awaitAdvance(root.getPhase());
    }
    assert total == 6;
  }
}
