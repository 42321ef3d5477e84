package org.syncgrade.engine.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;

/**
 * Runs {@link Scripts} on real threads with the real JDK. A call begins only once every thread is
 * parked or between calls, and a seed says whose it is.
 */
final class RealRun {
  /** Only a run that fails waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 60));

  private static final long POLL_NANOS = 20_000;

  private final BiFunction<Integer, Integer, String> calls;
  private final Runnable leave;
  private final List<Player> players = new ArrayList<>();
  private volatile boolean over;

  /** {@code calls} takes a thread and a character. Each thread runs {@code leave} at its end. */
  RealRun(int[][] scripts, BiFunction<Integer, Integer, String> calls, Runnable leave) {
    this.calls = calls;
    this.leave = leave;
    for (int[] script : scripts) {
      players.add(new Player(players.size(), script));
    }
  }

  /**
   * Returns what each thread answered, or "blocked". A thread that has just been woken still looks
   * parked, so an outcome that is not among those expected is given time to change.
   */
  List<Object> outcome(long seed, Set<List<Object>> expected) throws InterruptedException {

    players.forEach(player -> player.thread.start());
    try {
      return play(new SplittableRandom(seed), expected);
    } finally {
      over = true;
      players.forEach(player -> player.thread.interrupt());
      for (Player player : players) {
        player.thread.join(PATIENCE.toMillis());
      }
    }
  }

  private List<Object> play(SplittableRandom random, Set<List<Object>> expected) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE.toNanos()) {
      if (players.stream().allMatch(Player::isAtRest)) {
        List<Player> ready = players.stream().filter(Player::isReady).toList();
        List<Object> outcome = snapshot();
        if (!ready.isEmpty()) {
          ready.get(random.nextInt(ready.size())).beginNextCall();
        } else if (expected.contains(outcome)) {
          return outcome;
        }
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return snapshot();
  }

  private List<Object> snapshot() {
    return players.stream().<Object>map(player -> player.result).toList();
  }

  private final class Player {
    final Thread thread = new Thread(this::play);
    private final int index;
    private final int[] script;
    private volatile int begun;
    private volatile int started;
    private volatile int ended;
    private volatile String result = "blocked";

    Player(int index, int[] script) {
      this.index = index;
      this.script = script;
      thread.setDaemon(true);
    }

    boolean isAtRest() {
      return begun == ended || (started == begun && thread.getState() != Thread.State.RUNNABLE);
    }

    boolean isReady() {
      return begun == ended && begun < script.length;
    }

    synchronized void beginNextCall() {
      begun = ended + 1;
      notifyAll();
    }

    private void play() {
      StringBuilder answers = new StringBuilder();
      while (awaitTurn()) {
        int next = ended + 1;
        answers.append(calls.apply(index, script[next - 1]));
        result = next == script.length ? answers.toString() : result;
        ended = next;
      }
      leave.run();
    }

    /** Leaves the interrupt flag and the permit of park for the next call to find. */
    private synchronized boolean awaitTurn() {
      boolean interrupted = false;
      while (begun == ended && !over) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      started = begun;
      return !over;
    }
  }
}
