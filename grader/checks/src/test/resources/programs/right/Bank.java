import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;

public class Bank {
  static class Account {
    static int ids;
    final int id = ids++;
    private double balance = 100;
    final Lock lock = new ReentrantLock();

    @Override
    public synchronized String toString() {
      return "A" + id;
    }
  }

  static final Logger log = Logger.getLogger("bank");

  public static void main(String[] args) throws Exception {
    List<Account> all = new ArrayList<>();
    for (int i = 0; i < 5; i++) all.add(new Account());
    ExecutorService ex = Executors.newFixedThreadPool(4);
    List<Future<?>> fs = new ArrayList<>();
    for (int t = 0; t < 20; t++)
      fs.add(
          ex.submit(
              () -> {
                Account a = all.get(ThreadLocalRandom.current().nextInt(5)),
                    b = all.get(ThreadLocalRandom.current().nextInt(5));
                Account f = a.id < b.id ? a : b, s = f == a ? b : a;
                f.lock.lock();
                s.lock.lock();
                try {
                  a.balance -= 1.5;
                  b.balance += 1.5;
                  log.info("moved " + a + " to " + b);
                } finally {
                  s.lock.unlock();
                  f.lock.unlock();
                }
              }));
    for (Future<?> f : fs) f.get();
    ex.shutdown();
    assert all.stream().mapToDouble(a -> a.balance).sum() == 500;
  }
}
