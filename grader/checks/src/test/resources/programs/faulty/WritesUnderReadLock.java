// finds: data-race

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WritesUnderReadLock {
  static final ReadWriteLock lock = new ReentrantReadWriteLock();
  static final Map<String, Integer> cache = new HashMap<>();

  public static void main(String[] args) throws Exception {
    Runnable task =
        () -> {
          lock.readLock().lock();
          cache.put("key", 1);
          lock.readLock().unlock();
        };
    new Thread(task).start();
    new Thread(task).start();
  }
}
