import java.util.Date;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

public class VirtualTime {
  public static void main(String[] args) throws Exception {
    long start = System.nanoTime();
    Thread.sleep(3_600_000);
    assert System.nanoTime() - start >= TimeUnit.HOURS.toNanos(1);
    assert !new Semaphore(0).tryAcquire(5, TimeUnit.SECONDS);
    CountDownLatch done = new CountDownLatch(3);
    long before = System.currentTimeMillis();
    for (int i = 0; i < 3; i++) {
      new Thread(
              () -> {
                try {
                  Thread.sleep(1000);
                } catch (InterruptedException e) {
                  return;
                }
                done.countDown();
              })
          .start();
    }
    assert done.await(2, TimeUnit.SECONDS);
    long took = System.currentTimeMillis() - before;
    assert took >= 1000 && took < 2000 : took;
    System.out.println(new Date());
  }
}
