// finds: data-race

import java.util.*;
import java.util.concurrent.locks.*;
// Wrong: get() on an access-ordered LinkedHashMap relinks the map, so it needs the write lock.
public class LruUnderReadLock {
  static final Map<Integer, String> cache = new LinkedHashMap<>(16, 0.75f, true);
  static final ReadWriteLock rw = new ReentrantReadWriteLock();
  static String get(int k) {
    rw.readLock().lock();
    try { return cache.get(k); } finally { rw.readLock().unlock(); }
  }
  public static void main(String[] a) throws Exception {
    cache.put(1, "a"); cache.put(2, "b"); cache.put(3, "c");
    Thread t = new Thread(() -> get(1)), u = new Thread(() -> get(2));
    t.start(); u.start(); t.join(); u.join();
  }
}
