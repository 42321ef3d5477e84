package org.syncgrade.engine.library;

import java.util.concurrent.TimeUnit;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
public class CountDownLatch {
  int count;

  public CountDownLatch(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count < 0");
    }
    this.count = count;
  }

  public void await() throws InterruptedException {
    Steps.readWhen(this, "await", Waiting.SIGNAL, Steps.UNTIMED, () -> count == 0);
  }

  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    long timeout = Steps.timeout(time, unit);
    return Steps.readWhen(this, "await", Waiting.SIGNAL, timeout, () -> count == 0);
  }

  public void countDown() {
    Steps.publish(this, "countDown");
    count = Steps.show(Math.max(0, count - 1));
  }

  public long getCount() {
    Steps.read(this, "getCount");
    return Steps.show(count);
  }
}
