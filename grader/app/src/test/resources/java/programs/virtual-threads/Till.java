import java.util.concurrent.atomic.AtomicInteger;

public class Till {
  static final AtomicInteger sales = new AtomicInteger();
  static int total;

  public static void main(String[] args) throws InterruptedException {
    Thread.Builder tills = Thread.ofVirtual().name("till-", 1);
    Thread first = tills.start(sales::incrementAndGet);
    Thread second = Thread.startVirtualThread(() -> total = sales.incrementAndGet());
    first.join();
    second.join();
    assert sales.get() == 2 && total > 0 && first.getName().equals("till-1");
    // It is a daemon, and so does not keep the program alive.
    Thread.ofVirtual().start(java.util.concurrent.locks.LockSupport::park);
  }
}
