import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

public class WaitsOnAThread {
  static volatile boolean go;
  static int data;

  public static void main(String[] args) throws Exception {
    Thread t =
        new Thread(
            () -> {
              while (!go) LockSupport.park();
              assert data == 1;
            });
    t.start();
    data = 1;
    go = true;
    LockSupport.unpark(t);
    synchronized (t) {
      while (t.isAlive()) t.wait();
    }
    ReentrantLock l = new ReentrantLock();
    l.lock();
    Thread w =
        new Thread(
            () -> {
              l.lock();
              l.unlock();
            });
    w.start();
    while (!l.hasQueuedThread(w)) Thread.yield();
    assert l.getQueueLength() == 1;
    l.unlock();
  }
}
