// finds: deadlock
import java.util.concurrent.Phaser;

public class NeverDeregisters {
  public static void main(String[] args) {
    Phaser phaser = new Phaser(2);
    new Thread(phaser::arriveAndAwaitAdvance).start();
    phaser.arriveAndAwaitAdvance();
    phaser.arriveAndAwaitAdvance();
  }
}
