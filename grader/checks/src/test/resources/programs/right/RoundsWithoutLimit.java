import java.util.concurrent.Semaphore;

public class RoundsWithoutLimit {
  static final Semaphore mutex = new Semaphore(1);
  static int next;

  public static void main(String[] args) throws Exception {
    int rounds = args.length == 0 ? -1 : Integer.parseInt(args[0]);
    for (int i = 0; i < 2; i++) {
      new Thread(
              () -> {
                int left = rounds;
                while (left != 0) {
                  mutex.acquireUninterruptibly();
                  next = (next + 1) % 5;
                  mutex.release();
                  left -= left > 0 ? 1 : 0;
                }
              })
          .start();
    }
  }
}
