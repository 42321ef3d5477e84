import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Subclasses may ask who owns a lock and who waits for it. */
public class InspectsItsLocks {
  static class Door extends ReentrantLock {
    Thread owner() {
      return getOwner();
    }

    Collection<Thread> queued() {
      return getQueuedThreads();
    }

    Collection<Thread> waiting(Condition condition) {
      return getWaitingThreads(condition);
    }
  }

  static class Tickets extends Semaphore {
    Tickets() {
      super(0);
    }

    Collection<Thread> queued() {
      return getQueuedThreads();
    }
  }

  static class Shelf extends ReentrantReadWriteLock {
    boolean holdsUp(Thread reader) {
      return getOwner() == Thread.currentThread()
          && getQueuedReaderThreads().contains(reader)
          && getQueuedWriterThreads().isEmpty();
    }
  }

  public static void main(String[] args) throws Exception {
    Door door = new Door();
    Condition bell = door.newCondition();
    Tickets tickets = new Tickets();
    Shelf shelf = new Shelf();
    Thread guest =
        new Thread(
            () -> {
              tickets.acquireUninterruptibly();
              shelf.readLock().lock();
              door.lock();
              bell.awaitUninterruptibly();
              door.unlock();
            });
    door.lock();
    shelf.writeLock().lock();
    guest.start();
    while (!tickets.queued().contains(guest)) {
      Thread.yield();
    }
    tickets.release();
    while (!shelf.holdsUp(guest)) {
      Thread.yield();
    }
    shelf.writeLock().unlock();
    while (!door.queued().contains(guest)) {
      Thread.yield();
    }
    assert door.owner() == Thread.currentThread();
    while (!door.waiting(bell).contains(guest)) {
      bell.awaitNanos(1_000);
    }
    bell.signal();
    door.unlock();
  }
}
