import java.time.Duration;

public class Till {
  static int total;

  public static void main(String[] args) throws InterruptedException {
    Thread clerk = new Thread(() -> total++);
    clerk.start();
    Thread.sleep(Duration.ofMillis(5));
    clerk.join(Duration.ZERO);
    total++;
  }
}
