import java.util.concurrent.Phaser;

public class Phases {
  public static void main(String[] args) throws Exception {
    new Phaser(1).arriveAndAwaitAdvance();
  }
}
