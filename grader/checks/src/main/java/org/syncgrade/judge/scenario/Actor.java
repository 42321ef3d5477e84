package org.syncgrade.judge.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.runtime.Body;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.trace.Message;

/** The thread that plays one script. */
public final class Actor<S> implements Body {
  private final ScenarioRun<S> run;
  private final Script<S> script;
  private final List<S> solutions;
  private final boolean endless;
  private final Operation begin = new Begin();
  private final Runnable work = this::doWork;
  private final ModelThread thread;
  private int position;

  /** The step at its position, or null once it has made all its calls. */
  private Script.@Nullable Step<S> step;

  private Script.@Nullable Step<S> following;

  private int returns;
  private boolean inCall;

  /** The call whose frames are on the stack. During its work, that is not the current step's. */
  private @Nullable Call<S> outer;

  private @Nullable S solution;

  Actor(ScenarioRun<S> run, Script<S> script, List<S> solutions, boolean endless) {
    this.run = run;
    this.script = script;
    this.solutions = solutions;
    this.endless = endless;
    moveTo(0);
    thread = run.execution().spawn(script.name(), script.priority(), this);
    thread.pending = isFinished() ? Operation.NEVER : begin;
  }

  /** Returns its thread. */
  public ModelThread thread() {
    return thread;
  }

  /** Tells whether it has begun a call that has not returned. */
  public boolean isInCall() {
    return inCall;
  }

  /** Tells whether it is in a call that it made holding nothing, such as {@code lock}. */
  public boolean isEntering() {
    return inCall && !step().fromInside();
  }

  /** Tells whether it is between two calls and holds something. */
  public boolean isInside() {
    return !inCall && !isFinished() && step().fromInside();
  }

  /** Tells whether it has made all its calls. */
  public boolean isFinished() {
    return step == null;
  }

  /** Returns the call that it is in, or will make next. */
  public Call<S> nextCall() {
    return step().call();
  }

  List<Call<S>> made() {
    return script.steps().subList(0, position).stream().map(Script.Step::call).toList();
  }

  /** Returns how many of its calls have returned. */
  public int returns() {
    return returns;
  }

  Call<S> lastCall() {
    return script.steps().get(position - 1).call();
  }

  int position() {
    return position;
  }

  @Override
  public @Nullable Object call() throws InterruptedException {
    if (outer == null) {
      outer = nextCall();
      solution = solutions.get(outer.instance());
    }
    return outer.body().invoke(requireNonNull(solution), work);
  }

  @Override
  public Operation returned(@Nullable Object result) {
    outer = null;
    run.execution().countReturn();
    if (expectsWork()) {
      run.breach(Message.of("fault.work.skipped", script.name(), nextCall()));
    } else {
      finishStep(result);
    }
    return isFinished() ? Operation.NEVER : begin;
  }

  @Override
  public void threw(Throwable thrown) {
    run.threw(thread, thrown);
  }

  /** To the specification, the work's start is the call's return, and its end is the next call. */
  private void doWork() {
    if (!thread.isRewinding()) {
      if (ModelThread.current() == thread && expectsWork()) {
        run.execution().countReturn();
        finishStep(null);
      } else {
        run.breach(Message.of("fault.work.repeated", script.name()));
      }
    }
    ModelThread.current().await(begin);
  }

  private boolean expectsWork() {
    return inCall && following != null && following.call().is(Call.END_OF_WORK);
  }

  private void finishStep(@Nullable Object result) {
    Call<S> call = nextCall();
    inCall = false;
    returns++;
    moveTo(position + 1);
    if (endless && isFinished()) {
      moveTo(0);
    }
    run.returned(this, call, result);
  }

  private Script.Step<S> step() {
    return requireNonNull(step);
  }

  private void moveTo(int next) {
    position = next;
    List<Script.Step<S>> steps = script.steps();
    int size = steps.size();
    step = next < size ? steps.get(next) : null;
    following = next + 1 < size ? steps.get(next + 1) : null;
  }

  private final class Begin extends Operation {
    @Override
    public int ways(ModelThread self) {
      return run.mayBegin(Actor.this) ? 1 : 0;
    }

    @Override
    public StepKind kind(ModelThread self) {
      return !isFinished() && step().fromInside() ? StepKind.DEPARTURE : StepKind.ARRIVAL;
    }

    @Override
    public @Nullable Operation perform(ModelThread self, int way) {
      run.beginning(Actor.this);
      inCall = true;
      return null;
    }
  }
}
