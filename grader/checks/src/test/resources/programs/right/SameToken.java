import java.util.concurrent.*;

// Correct: transfer returns when its own element is taken, even if another thread offers the same
// object.
public class SameToken {
  public static void main(String[] a) throws Exception {
    TransferQueue<String> q = new LinkedTransferQueue<>();
    Semaphore returned = new Semaphore(0);
    Runnable sender =
        () -> {
          try {
            q.transfer("ping");
            returned.release();
          } catch (InterruptedException e) {
          }
        };
    new Thread(sender).start();
    new Thread(sender).start();
    for (int i = 0; i < 2; i++) {
      q.take();
      returned.acquire();
    }
    System.out.println("done");
  }
}
