// finds: deadlock
// The waiter is in the parent of the group that is interrupted.
import java.util.concurrent.*;

public class WrongGroup {
  public static void main(String[] args) {
    ThreadGroup outer = new ThreadGroup("outer");
    ThreadGroup inner = new ThreadGroup(outer, "inner");
    new Thread(outer, WrongGroup::rest).start();
    new Thread(inner, WrongGroup::rest).start();
    inner.interrupt();
  }

  static void rest() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      System.out.println("stopped");
    }
  }
}
