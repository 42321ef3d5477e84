package org.syncgrade.engine.library;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
public class CyclicBarrier {
  private static final class Round {
    int arrived;
    boolean tripped;
    boolean broken;
  }

  private final int parties;
  private final @Nullable Runnable action;
  private Round round = new Round();

  /** The thread that runs the action. Everybody else waits meanwhile. */
  private @Nullable Thread acting;

  public CyclicBarrier(int parties) {
    this(parties, null);
  }

  public CyclicBarrier(int parties, @Nullable Runnable action) {
    if (parties <= 0) {
      throw new IllegalArgumentException();
    }
    this.parties = parties;
    this.action = action;
  }

  public int await() throws InterruptedException, BrokenBarrierException {
    return pass(Steps.UNTIMED);
  }

  public int await(long time, TimeUnit unit)
      throws InterruptedException, BrokenBarrierException, TimeoutException {
    int index = pass(Steps.timeout(time, unit));
    if (index < 0) {
      throw new TimeoutException();
    }
    return index;
  }

  public int getParties() {
    return parties;
  }

  public int getNumberWaiting() {
    look("getNumberWaiting");
    return Steps.show(round.broken ? 0 : round.arrived);
  }

  public boolean isBroken() {
    look("isBroken");
    return Steps.show(round.broken);
  }

  public void reset() {
    change("reset");
    round.broken = true;
    round = new Round();
  }

  private void look(String method) {
    Thread caller = Thread.currentThread();
    Steps.readOnce(this, method, () -> acting == null || acting == caller);
  }

  private void change(String method) {
    Thread caller = Thread.currentThread();
    Steps.updateOnce(this, method, () -> acting == null || acting == caller);
  }

  /** Returns the caller's arrival index, or -1 after a time-out. */
  private int pass(long timeout) throws InterruptedException, BrokenBarrierException {
    change("await");
    Round mine = round;
    if (mine.broken) {
      throw new BrokenBarrierException();
    }
    if (Steps.takeInterrupt()) {
      mine.broken = true;
      throw new InterruptedException();
    }
    int index = parties - ++mine.arrived;
    if (index == 0) {
      trip(mine);
      return 0;
    }
    mine.broken = timeout == 0;
    return timeout != 0 && awaitOthers(mine, timeout) ? index : -1;
  }

  private void trip(Round full) {
    if (action != null) {
      acting = Thread.currentThread();
      try {
        action.run();
      } catch (RuntimeException | Error thrown) {
        full.broken = true;
        throw thrown;
      } finally {
        acting = null;
        Steps.order(this, Access.RELEASE);
      }
    }
    full.tripped = true;
    round = new Round();
  }

  private boolean awaitOthers(Round mine, long timeout)
      throws InterruptedException, BrokenBarrierException {
    InterruptedException interrupt = null;
    try {
      Steps.readWhen(this, "", Waiting.SIGNAL, timeout, () -> mine.tripped || mine.broken);
    } catch (InterruptedException thrown) {
      interrupt = thrown;
    }
    if (acting != null) {
      look("");
    }
    if (!mine.tripped && !mine.broken) {
      mine.broken = true;
      Steps.order(this, Access.RELEASE);
      if (interrupt != null) {
        throw interrupt;
      }
      return false;
    }
    if (interrupt != null) {
      Steps.interrupt(Thread.currentThread());
    }
    if (mine.broken) {
      throw new BrokenBarrierException();
    }
    return true;
  }
}
