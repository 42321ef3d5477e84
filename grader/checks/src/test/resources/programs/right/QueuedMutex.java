import java.util.concurrent.locks.*;

public class QueuedMutex {
  static class Sync extends AbstractQueuedSynchronizer {
    final Condition filled = new ConditionObject();

    @Override
    protected boolean tryAcquire(int unused) {
      if (!hasQueuedPredecessors() && compareAndSetState(0, 1)) {
        setExclusiveOwnerThread(Thread.currentThread());
        return true;
      }
      return false;
    }

    @Override
    protected boolean tryRelease(int unused) {
      if (!isHeldExclusively()) throw new IllegalMonitorStateException();
      setExclusiveOwnerThread(null);
      setState(0);
      return true;
    }

    @Override
    protected boolean isHeldExclusively() {
      return getExclusiveOwnerThread() == Thread.currentThread();
    }
  }

  static final Sync sync = new Sync();
  static int items;

  static void put() {
    sync.acquire(1);
    items++;
    sync.filled.signal();
    sync.release(1);
  }

  public static void main(String[] args) throws InterruptedException {
    new Thread(QueuedMutex::put).start();
    new Thread(QueuedMutex::put).start();
    sync.acquireInterruptibly(1);
    while (items < 2) sync.filled.await();
    sync.release(1);
  }
}
