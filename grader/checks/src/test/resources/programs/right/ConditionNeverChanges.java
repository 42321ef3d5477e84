import java.util.concurrent.atomic.AtomicInteger;

public class ConditionNeverChanges {
  static volatile int state = 1;

  public static void main(String[] args) throws Exception {
    AtomicInteger n = new AtomicInteger();
    for (int i = 0; i < 2; i++)
      new Thread(
              () -> {
                while (state == 1) {
                  n.incrementAndGet();
                  System.out.println("work");
                }
              })
          .start();
  }
}
