// finds: exception
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class TasksOutlastTheTimeOut {
  public static void main(String[] args) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    new Thread(() -> {
      try { Thread.sleep(5_000); } catch (InterruptedException e) { return; }
      done.countDown();
    }).start();
    assert done.await(2, TimeUnit.SECONDS);
  }
}
