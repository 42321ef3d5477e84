package org.syncgrade.judge.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.oracle.History;

/** Something that went wrong in an execution. */
public sealed interface Violation {
  /** Returns the criterion that it is a counterexample to. */
  Criterion criterion();

  /** Tells whether it would also show as a mere consequence of a failure of safety. */
  default boolean presumesSafety() {
    return false;
  }

  /** A newcomer got through at once, so a thread that stayed blocked could have gone on. */
  record LeftAsleep(ModelThread newcomer, Call<?> call) implements Violation {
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
      implements Violation {
    @Override
    public Criterion criterion() {
      return Criterion.SAFETY;
    }
  }

  /**
   * A program has ended with the wrong output.
   *
   * @param since the number of steps after which it could no longer be right
   */
  record Misprinted(Message message, int since) implements Violation {
    @Override
    public Criterion criterion() {
      return Criterion.OUTPUT;
    }
  }

  /** A rule was broken, as the message says. */
  record Breach(Criterion criterion, Message message) implements Violation {}

  /**
   * A thread, or (without one) a constructor, threw or could not go on.
   *
   * @param inFuture whether it was a task that left the exception in a future
   */
  record Threw(
      Criterion criterion, @Nullable ModelThread thread, Throwable thrown, boolean inFuture)
      implements Violation {}

  /** Two accesses race. If {@code imminent}, neither has happened yet. */
  record Raced(Criterion criterion, Race race, boolean imminent) implements Violation {

    /** Where exclusion can break, the guarded data races as a matter of course. */
    @Override
    public boolean presumesSafety() {
      return race.second().access() == null;
    }
  }

  /**
   * Some threads never get anywhere, whether they are blocked or spin.
   *
   * @param since the number of steps after which that was so
   */
  record Stuck(Criterion criterion, List<ModelThread> threads, int since) implements Violation {}

  /** A fair cycle of threads repeats, and in it a victim (or, if negative, everybody) stays out. */
  record Cycle(Criterion criterion, int victim, List<ModelThread> threads) implements Violation {}

  /** Others entered too often while a victim was waiting. */
  record Overtaken(int victim, int entries, int bound) implements Violation {
    @Override
    public Criterion criterion() {
      return Criterion.BOUNDED_WAITING;
    }
  }
}
