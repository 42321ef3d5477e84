package org.syncgrade.judge.crosscheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.judge.crosscheck.LincheckRunner.Ending;

/** Runs a round on threads of its own, with nothing of Lincheck or of the engine's scheduler. */
final class NewThreads {
  private static final int POLL_MILLIS = 100;

  /** A thread that has been woken looks blocked until it gets a core. */
  private static final int POLLS_AT_REST = 20;

  private NewThreads() {}

  static Ending run(Scenario<?> scenario, Round<?> round, Duration patience) {
    AtomicInteger absent = new AtomicInteger(scenario.scripts().size());
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < scenario.scripts().size(); index++) {
      int me = index;
      threads.add(start(() -> play(scenario, round, me, absent)));
    }
    return await(threads, round, patience);
  }

  /** Has Lincheck play the round, and gives it up as one on new threads would be. */
  static Ending watch(LincheckRunner lincheck, Round<?> round, Duration patience) {
    List<Thread> thread = new ArrayList<>();
    var played =
        CompletableFuture.supplyAsync(() -> lincheck.run(round), task -> thread.add(start(task)));
    Ending watched = await(thread, round, patience);
    return watched == Ending.COMPLETED ? played.join() : watched;
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, alreadyLogged) -> {});
    thread.start();
    return thread;
  }

  private static Ending await(List<Thread> threads, Round<?> round, Duration patience) {
    // Counted in polls, so that a laptop's sleep does not expire it.
    long polls = patience.toMillis() / POLL_MILLIS;
    int stranded = 0;
    try {
      for (Thread thread : threads) {
        for (thread.join(POLL_MILLIS); thread.isAlive(); thread.join(POLL_MILLIS)) {
          stranded = round.log().isStranded() ? stranded + 1 : 0;
          if (stranded == POLLS_AT_REST) {
            return Ending.STRANDED;
          } else if (--polls <= 0) {
            return Ending.TIMED_OUT;
          }
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return Ending.COMPLETED;
  }

  private static void play(Scenario<?> scenario, Round<?> round, int me, AtomicInteger absent) {
    // Starting a thread takes longer than a script does, so they wait for each other.
    absent.decrementAndGet();
    while (absent.get() > 0) {
      RealThreads.giveWay();
    }
    for (int step = 0; step < scenario.scripts().get(me).steps().size(); step++) {
      round.call(me, step);
    }
  }
}
