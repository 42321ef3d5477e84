package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.syncgrade.api.IdLock;
import org.syncgrade.api.Mutex;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Cues;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/**
 * Threads exclude each other. Since a thread may put off its next round for ever, every scenario
 * also covers a lone thread, the first acquisition and unequal round counts.
 *
 * @param sized whether the constructor takes the number of threads
 */
record LockChecks<S>(IntFunction<Call<S>> lock, IntFunction<Call<S>> unlock, boolean sized) {
  static final Call<Mutex> ACQUIRE = Call.of("acquire", Mutex::acquire);
  static final Call<Mutex> RELEASE = Call.of("release", Mutex::release);
  static final LockChecks<Mutex> MUTEX = new LockChecks<>(id -> ACQUIRE, id -> RELEASE, false);

  static Assignment<IdLock> forTwo(String id) {
    return Assignment.<IdLock>of(id, IdLock.class).checkedBy(() -> withIds(false).twoThreads());
  }

  static Assignment<IdLock> forN(String id) {
    return Assignment.<IdLock>of(id, IdLock.class, int.class)
        .checkedBy(() -> withIds(true).manyThreads());
  }

  static Assignment<IdLock> forAny(String id) {
    return Assignment.<IdLock>of(id, IdLock.class).checkedBy(() -> withIds(false).manyThreads());
  }

  static Assignment<Mutex> mutex(String id) {
    return Assignment.<Mutex>of(id, Mutex.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(MUTEX::manyThreads);
  }

  static LockChecks<IdLock> withIds(boolean sized) {
    return new LockChecks<>(
        id -> Call.of("lock", lock -> lock.lock(id), id),
        id -> Call.of("unlock", lock -> lock.unlock(id), id),
        sized);
  }

  List<Scenario<S>> twoThreads() {
    Scenario<S> works = rounds(Kind.BASIC, 1, 1);
    Scenario<S> waits =
        empty(Kind.BASIC, "held", 2)
            .thread(Script.visit("T0", lock.apply(0)))
            .thread(Script.visit("T1", lock.apply(1)));
    // Whose turn it is at first must not decide the basics.
    return List.of(
        works,
        works.with(Scenario.Trait.LAST_FIRST),
        waits,
        waits.with(Scenario.Trait.LAST_FIRST),
        rounds(Kind.FREE, 1, 1),
        rounds(Kind.FREE, 2, 2),
        rounds(Kind.FREE, 3, 3),
        rounds(Kind.FREE, 300, 0),
        rounds(Kind.ENDLESS, 1, 1),
        rounds(Kind.CROSS_CHECK, 2, 2));
  }

  List<Scenario<S>> manyThreads() {
    List<Scenario<S>> scenarios = new ArrayList<>(twoThreads());
    scenarios.add(rounds(Kind.FREE, 1, 1, 1));
    scenarios.add(rounds(Kind.FREE, 2, 2, 2));
    scenarios.add(rounds(Kind.FREE, 1, 1, 1, 1));
    scenarios.add(rounds(Kind.ENDLESS, 1, 1, 1));
    if (sized) {
      scenarios.add(rounds(Kind.FREE, 0, 0, 0, 0, 0, 1, 1));
      scenarios.add(rounds(Kind.ENDLESS, 1, 1, 0, 1).named("n=4, one idle"));
      scenarios.add(roundTheRing());
    }
    scenarios.add(rounds(Kind.CROSS_CHECK, 1, 1, 1));
    return scenarios;
  }

  /**
   * While T0 waits, T2 goes in ahead of T1, and then each has its turn round the ring. That is one
   * entry too many, and with fewer threads a turn that skips ahead never gets far enough to show
   * it.
   */
  private Scenario<S> roundTheRing() {
    Scenario<S> five = rounds(Kind.ENDLESS, 1, 1, 1, 1, 1);
    Cues<?> cues = new Cues<>(five.specification(), List.of(0, 0, 1, 2, 0, 2, 2, 1, 3, 2, 4, 3));
    return Scenario.<S>of(Kind.ENDLESS, "n=5 round the ring", cues, 5).threads(five.scripts());
  }

  private Scenario<S> rounds(Kind kind, int... rounds) {
    String name = kind == Kind.ENDLESS ? "n=" + rounds.length : "rounds=" + Arrays.toString(rounds);
    Scenario<S> scenario = empty(kind, name, rounds.length).with(Scenario.Trait.GUARDS_DATA);
    for (int id = 0; id < rounds.length; id++) {
      scenario =
          scenario.thread(
              Script.visit("T" + id, lock.apply(id), unlock.apply(id)).times(rounds[id]));
    }
    return scenario;
  }

  private Scenario<S> empty(Kind kind, String name, int threads) {
    Exclusion exclusion = Exclusion.ofLock(lock.apply(0).name());
    return sized ? Scenario.of(kind, name, exclusion, threads) : Scenario.of(kind, name, exclusion);
  }
}
