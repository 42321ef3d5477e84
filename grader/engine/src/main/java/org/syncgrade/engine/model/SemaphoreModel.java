package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for {@code java.util.concurrent.Semaphore}, whose methods it repeats. */
public class SemaphoreModel extends Queued {
  private final Permits permits;

  public SemaphoreModel(int initial) {
    this(initial, false);
  }

  @SuppressWarnings("this-escape") // The permits only keep the reference, for their name.
  public SemaphoreModel(int initial, boolean fair) {
    boolean fifo = fair || ModelThread.current().execution().semantics().fifoSemaphores();
    permits = new Permits(this, initial, fifo);
  }

  public void acquire() {
    permits.acquire(1, true, Steps.UNTIMED);
  }

  public void acquire(int amount) {
    permits.acquire(checked(amount), true, Steps.UNTIMED);
  }

  public void acquireUninterruptibly() {
    permits.acquire(1, false, Steps.UNTIMED);
  }

  public void acquireUninterruptibly(int amount) {
    permits.acquire(checked(amount), false, Steps.UNTIMED);
  }

  public boolean tryAcquire() {
    return permits.tryTake("tryAcquire", 1);
  }

  public boolean tryAcquire(int amount) {
    return permits.tryTake("tryAcquire", checked(amount));
  }

  public boolean tryAcquire(long timeout, TimeUnit unit) {
    return permits.acquire(1, true, Steps.timeout(timeout, unit));
  }

  public boolean tryAcquire(int amount, long timeout, TimeUnit unit) {
    return permits.acquire(checked(amount), true, Steps.timeout(timeout, unit));
  }

  public void release() {
    permits.release(1);
  }

  public void release(int amount) {
    permits.release(checked(amount));
  }

  public int availablePermits() {
    return Action.ask("availablePermits", this, () -> permits.available);
  }

  public int drainPermits() {
    if (!Action.query("drainPermits", this)) {
      return 0;
    }
    int drained = permits.available;
    permits.available = 0;
    permits.publish(ModelThread.current());
    return Steps.show(drained);
  }

  protected void reducePermits(int amount) {
    permits.release(-checked(amount));
  }

  @Override
  final Synchronizer synchronizer() {
    return permits;
  }

  private static int checked(int amount) {
    if (amount < 0) {
      throw new IllegalArgumentException("a negative number of permits");
    }
    return amount;
  }
}
