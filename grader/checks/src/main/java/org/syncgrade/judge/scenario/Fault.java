package org.syncgrade.judge.scenario;

import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.oracle.History;

/** Something that went wrong in an execution. */
public sealed interface Fault {
  /** Returns the criterion that it is a counterexample to. */
  Criterion criterion();

  /** Tells whether it would also show as a mere consequence of a failure of safety. */
  default boolean presumesSafety() {
    return false;
  }

  /** A newcomer got through at once, so a thread that stayed blocked could have gone on. */
  record LeftAsleep(ModelThread newcomer, Call<?> call) implements Fault {
    @Override
    public Criterion criterion() {
      return Criterion.PROGRESS;
    }

    @Override
    public boolean presumesSafety() {
      return true;
    }
  }

  /** A call returned although the specification has no explanation for that. */
  record Unexplained(ModelThread thread, History history, @Nullable Object result)
      implements Fault {
    @Override
    public Criterion criterion() {
      return Criterion.SAFETY;
    }
  }

  /** A rule was broken, as the message says. */
  record Breach(Criterion criterion, Message message) implements Fault {}

  /** A call, or (without an actor) the constructor, threw or could not go on. */
  record Threw(Criterion criterion, @Nullable ModelThread thread, Throwable thrown)
      implements Fault {}

  /** Two accesses race. If {@code imminent}, neither has happened yet. */
  record Raced(Race race, boolean imminent) implements Fault {
    @Override
    public Criterion criterion() {
      return Criterion.RACE_FREE;
    }

    /** Where exclusion can break, the guarded data races as a matter of course. */
    @Override
    public boolean presumesSafety() {
      return race.second().access() == null;
    }
  }

  /** No call ever returns, whether the threads are blocked or spin. */
  record Stuck(Criterion criterion) implements Fault {}

  /** A fair cycle repeats for ever, and in it a victim (or, if negative, everybody) stays out. */
  record Cycle(Criterion criterion, int victim) implements Fault {}

  /** Others entered too often while a victim was waiting. */
  record Overtaken(int victim, int entries, int bound) implements Fault {
    @Override
    public Criterion criterion() {
      return Criterion.BOUNDED_WAITING;
    }
  }
}
