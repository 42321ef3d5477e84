// finds: livelock

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GivesWayInStep {
  static void both(Lock first, Lock second) {
    while (true) {
      first.lock();
      if (second.tryLock()) {
        second.unlock();
        first.unlock();
        return;
      }
      first.unlock();
    }
  }

  public static void main(String[] args) throws Exception {
    Lock a = new ReentrantLock();
    Lock b = new ReentrantLock();
    Thread one = new Thread(() -> both(a, b));
    Thread other = new Thread(() -> both(b, a));
    one.start();
    other.start();
    one.join();
    other.join();
  }
}
