import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadersAndWriter {
  static final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  static int x;
  static int y;

  public static void main(String[] args) throws Exception {
    CyclicBarrier bothInside = new CyclicBarrier(2);
    ReadWriteLock other = new ReentrantReadWriteLock(true);
    Runnable reader =
        () -> {
          lock.readLock().lock();
          try {
            assert x == y && !lock.isWriteLocked();
          } finally {
            lock.readLock().unlock();
          }
          other.readLock().lock();
          try {
            bothInside.await();
          } catch (Exception e) {
            throw new IllegalStateException(e);
          } finally {
            other.readLock().unlock();
          }
        };
    new Thread(reader).start();
    new Thread(reader).start();
    ReentrantReadWriteLock.WriteLock write = lock.writeLock();
    write.lock();
    x++;
    y++;
    lock.readLock().lock();
    write.unlock();
    assert !write.tryLock();
    lock.readLock().unlock();
  }
}
