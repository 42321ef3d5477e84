package org.syncgrade.judge.crosscheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.judge.crosscheck.LincheckRunner.Ending;

/** Runs a round on threads of its own, with nothing of Lincheck or of the engine's scheduler. */
final class NewThreads {
  private NewThreads() {}

  static Ending run(Scenario<?> scenario, Round<?> round, Duration patience) {
    AtomicInteger absent = new AtomicInteger(scenario.scripts().size());
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < scenario.scripts().size(); index++) {
      int me = index;
      Thread thread = new Thread(() -> play(scenario, round, me, absent));
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((failed, alreadyLogged) -> {});
      thread.start();
      threads.add(thread);
    }
    try {
      // Counted in polls, so that a laptop's sleep does not expire it.
      long polls = patience.toMillis() / 100;
      for (Thread thread : threads) {
        while (thread.isAlive() && polls > 0) {
          TimeUnit.MILLISECONDS.timedJoin(thread, 100);
          polls--;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return threads.stream().anyMatch(Thread::isAlive) ? Ending.TIMED_OUT : Ending.COMPLETED;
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
