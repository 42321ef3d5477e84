// finds: data-race, exception
import java.util.concurrent.Phaser;

public class RegistersTooLate {
  static int result;

  public static void main(String[] args) {
    Phaser phaser = new Phaser(1);
    new Thread(() -> {
      phaser.register();
      result = 42;
      phaser.arriveAndDeregister();
    }).start();
    phaser.arriveAndAwaitAdvance();
    assert result == 42;
  }
}
