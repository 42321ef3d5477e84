// Backs off for a random, doubling time, measures its wait, and keeps statistics.

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import org.syncgrade.api.IdLock;

public class RandomBackOff implements IdLock {
  private static final Logger LOG = Logger.getLogger("lock");
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private final long[] spins = new long[2];
  private final Random random = new Random();
  private volatile int victim;

  public void lock(int id) throws InterruptedException {
    long start = System.nanoTime();
    flag[id].set(true);
    victim = id;
    int limit = 1;
    while (flag[1 - id].get() && victim == id) {
      spins[id]++;
      TimeUnit.MICROSECONDS.sleep(random.nextInt(limit) + (long) (Math.random() * 3));
      limit = Math.min(2 * limit, 1024);
      LOG.info("waiting since " + start);
    }
  }

  public void unlock(int id) { flag[id].set(false); }
}
