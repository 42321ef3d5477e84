package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gives each thread a pooled platform thread, and passes one turn directly among them.
 *
 * <p>This is far slower than unwinding, and serves programs that yield under a JDK frame.
 */
final class ThreadBackend implements Backend {
  private static final long STACK_BYTES = 32L << 20;
  private static final List<Carrier> POOL = new ArrayList<>();
  private static volatile @Nullable Thread turn;

  private final Thread owner = Thread.currentThread();

  @Override
  public void run(Execution execution) {
    ModelThread first = execution.scheduler.advance();
    if (first != null) {
      pass(first);
      awaitTurn();
    }
    for (int i = 0; i < POOL.size(); i++) {
      Carrier carrier = POOL.get(i);
      if (carrier.midCall) {
        pass(execution.threads().get(i));
        awaitTurn();
      }
      carrier.task = null;
    }
  }

  @Override
  public void suspend(ModelThread thread, @Nullable ModelThread next) {
    if (next != null) {
      Carrier carrier = POOL.get(thread.index());
      carrier.midCall = true;
      pass(next);
      awaitTurn();
      carrier.midCall = false;
      Hooks.current = thread;
    }
  }

  private void carry(ModelThread thread) {
    Execution execution = thread.execution();
    ModelThread next = thread;
    while (next == thread) {
      execution.scheduler.runCall(thread);
      next = execution.scheduler.advance();
    }
    pass(next);
  }

  private void pass(@Nullable ModelThread next) {
    Thread javaThread = next == null ? owner : carrierOf(next);
    turn = javaThread;
    LockSupport.unpark(javaThread);
  }

  private Carrier carrierOf(ModelThread thread) {
    while (POOL.size() <= thread.index()) {
      POOL.add(new Carrier());
      POOL.get(POOL.size() - 1).start();
    }
    Carrier carrier = POOL.get(thread.index());
    if (carrier.task == null) {
      carrier.task = () -> carry(thread);
    }
    return carrier;
  }

  private static void awaitTurn() {
    while (turn != Thread.currentThread()) {
      LockSupport.park();
    }
  }

  private static final class Carrier extends Thread {
    @Nullable Runnable task;
    boolean midCall;

    Carrier() {
      super(null, null, "syncgrade-carrier", STACK_BYTES);
      setDaemon(true);
    }

    @Override
    public void run() {
      while (true) {
        awaitTurn();
        requireNonNull(task).run();
      }
    }
  }
}
