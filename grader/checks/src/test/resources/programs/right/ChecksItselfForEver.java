import java.util.concurrent.atomic.AtomicBoolean;

public class ChecksItselfForEver {
  static final AtomicBoolean taken = new AtomicBoolean();
  static int inside;

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++) {
      new Thread(
              () -> {
                while (true) {
                  while (taken.getAndSet(true)) {}
                  if (++inside != 1) {
                    System.out.println("two inside");
                    break;
                  }
                  inside--;
                  taken.set(false);
                }
              })
          .start();
    }
  }
}
