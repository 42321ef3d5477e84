import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.locks.ReentrantLock;

public class InterruptsEverywhere {
  interface Blocking {
    void call() throws Exception;
  }

  static void check(Blocking blocking) throws Exception {
    boolean[] seen = new boolean[1];
    Thread thread =
        new Thread(
            () -> {
              try {
                blocking.call();
                throw new AssertionError("not interrupted");
              } catch (InterruptedException e) {
                seen[0] = !Thread.currentThread().isInterrupted();
              } catch (Exception e) {
                throw new AssertionError(e);
              }
            });
    assert thread.getState() == Thread.State.NEW && !thread.isAlive();
    thread.start();
    thread.interrupt();
    thread.join();
    assert seen[0] && thread.getState() == Thread.State.TERMINATED;
  }

  public static void main(String[] args) throws Exception {
    Object monitor = new Object();
    ReentrantLock held = new ReentrantLock();
    held.lock();
    Thread main = Thread.currentThread();
    check(() -> Thread.sleep(10_000));
    check(
        () -> {
          synchronized (monitor) {
            monitor.wait();
          }
        });
    check(held::lockInterruptibly);
    check(new Semaphore(0)::acquire);
    check(new CountDownLatch(1)::await);
    check(new CyclicBarrier(2)::await);
    check(new ArrayBlockingQueue<String>(1)::take);
    check(() -> new SynchronousQueue<String>().put("x"));
    check(main::join);
    check(new FutureTask<>(() -> 1)::get);
  }
}
