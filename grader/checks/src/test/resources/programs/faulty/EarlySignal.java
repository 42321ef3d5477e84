// finds: deadlock

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EarlySignal {
  public static void main(String[] args) throws Exception {
    Lock lock = new ReentrantLock();
    Condition ready = lock.newCondition();
    new Thread(
            () -> {
              lock.lock();
              ready.signal();
              lock.unlock();
            })
        .start();
    lock.lock();
    ready.await();
    lock.unlock();
  }
}
