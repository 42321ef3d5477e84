import java.util.concurrent.Semaphore;

public class InTurn {
  public static void main(String[] args) {
    Semaphore[] turn = {new Semaphore(1), new Semaphore(0), new Semaphore(0)};
    for (int i = 0; i < 3; i++) {
      int me = i;
      new Thread(
              () -> {
                for (int round = 0; round < 5; round++) {
                  turn[me].acquireUninterruptibly();
                  System.out.println((char) ('A' + me));
                  turn[(me + 1) % 3].release();
                }
              })
          .start();
    }
  }
}
