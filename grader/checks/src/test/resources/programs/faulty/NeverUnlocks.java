// finds: deadlock

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class NeverUnlocks {
  public static void main(String[] args) throws Exception {
    Lock lock = new ReentrantLock();
    new Thread(lock::lock).start();
    new Thread(lock::lock).start();
    while (true) {
      System.out.println("tick");
      Thread.sleep(1000);
    }
  }
}
