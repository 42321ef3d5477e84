package org.syncgrade.judge.scenario;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Cues;
import org.syncgrade.checks.Moment;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.QuiescenceGate;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Run;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.checker.Watch;
import org.syncgrade.judge.oracle.History;

/** One execution of a scenario. It reports each fault that shows in a single state or step. */
public final class ScenarioRun<S> extends Run implements QuiescenceGate {

  private final Scenario<S> scenario;

  private final @Nullable Cues<?> cues;
  private final List<Object> instances = new ArrayList<>();
  private final ArrayList<Actor<S>> actors = new ArrayList<>();
  private final @Nullable StagedDriver<S> driver;
  private final @Nullable Arrivals<S> arrivals;

  private History history;

  /**
   * The history if every thread that stayed blocked did so rightly. A binary semaphore may lose a
   * release or keep it, but if a newcomer later finds it kept, then a waiter was left asleep.
   */
  private History ifRightlyBlocked;

  private int entries;
  private int begun;

  private ScenarioRun(ScenarioTarget<S> setup, Execution execution, Sink sink) {
    super(execution, Criterion.RACE_FREE, sink);
    scenario = setup.scenario();
    cues = scenario.specification() instanceof Cues<?> given ? given : null;
    history = setup.history();
    ifRightlyBlocked = history;

    boolean staged = scenario.kind() == Scenario.Kind.STAGED;
    driver = staged ? new StagedDriver<>(this, has(Scenario.Trait.NEWCOMER_RACES)) : null;
    arrivals = scenario.rules().isEmpty() ? null : new Arrivals<>(actors, staged);
  }

  /** Constructs the solution and its threads. If the constructor fails, the run is over already. */
  @SuppressWarnings("unchecked") // A solution is routed to an assignment by this very interface.
  static <S> ScenarioRun<S> start(ScenarioTarget<S> setup, Execution execution, Sink sink) {
    ScenarioRun<S> run = new ScenarioRun<>(setup, execution, sink);
    Scenario<S> scenario = setup.scenario();
    boolean endless = scenario.kind() == Scenario.Kind.ENDLESS;
    for (Script<S> script : scenario.scripts()) {
      run.actors.add(new Actor<>(run, script, (List<S>) run.instances, endless));
    }
    run.execution.attach(new Jvm(run.execution, run.actors.size(), "", run));
    run.execution.gateBy(run);
    try {
      run.instances.addAll(
          run.execution.construct(
              setup.subject().constructor(), scenario::freshArguments, setup.instances()));
    } catch (InvocationTargetException failure) {
      run.execution.stop();
      run.threw(null, requireNonNull(failure.getCause()));
    }
    run.bufferStores();
    return run;
  }

  @Override
  public boolean isOpen() {
    return driver != null && driver.isOpen();
  }

  @Override
  public boolean mayQuiesce() {
    return driver != null && !driver.isOpen();
  }

  @Override
  public void quiesce() {
    requireNonNull(driver).quiesce();
  }

  @Override
  public boolean waitsForTime() {
    return !isOpen() && progressIsOwed();
  }

  @Override
  public void uncaught(ModelThread thread, Throwable thrown, boolean inFuture) {
    threw(thread, thrown);
  }

  @Override
  public void halted(ModelThread thread, Halt halt) {
    threw(thread, halt);
  }

  @Override
  public void exited() {}

  /** Starts to write down what happens. */
  Recorder record() {
    Recorder writer = new Recorder(execution, instances);
    noteBy(writer);
    execution.listen(writer);
    return writer;
  }

  @Override
  protected void setDetail(Recorder.Detail detail) {
    if (recorder != null) {
      recorder.setDetail(detail);
    }
  }

  /** Says that a thread is kept off the CPU from here on. */
  void notePause(int thread) {
    setDetail(Recorder.Detail.EVERY_STEP);
    note(execution.threads().get(thread), EventKind.PAUSED.of());
  }

  /** Returns the instances of the solution. */
  public List<Object> instances() {
    return instances;
  }

  /** Returns the threads. */
  public List<Actor<S>> actors() {
    return actors;
  }

  /** Returns the scenario. */
  public Scenario<S> scenario() {
    return scenario;
  }

  @Override
  public int entries() {
    return entries;
  }

  @Override
  public boolean hasEnded() {
    for (int i = 0; i < actors.size(); i++) {
      if (!actors.get(i).isFinished()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean hasEndedWell() {
    return false; // The specification says where progress is owed, so other schedules need not.
  }

  @Override
  public boolean isProductive() {
    return execution.returns() > 0 || (begun > 0 && !progressIsOwed());
  }

  @Override
  public boolean isEntering(int thread) {
    return thread < actors.size() && actors.get(thread).isEntering();
  }

  @Override
  public int progressOf(int thread) {
    return thread < actors.size() ? actors.get(thread).returns() : 0;
  }

  @Override
  public Watch watch(Counterexample claim) {
    return new ScenarioWatch(this, claim);
  }

  @Override
  public boolean needsRepetition() {
    return false;
  }

  /** Tells whether the specification lets a thread's call return. */
  public boolean isAble(int threadIndex) {
    return (history.able() >> threadIndex & 1) != 0;
  }

  /** Tells whether some call must return, even if nobody comes or goes. */
  public boolean progressIsOwed() {
    boolean anyInside = false;
    for (Actor<S> actor : actors) {
      if (actor.isInside() && execution.mayRun(actor.thread())) {
        return false; // Others may wait for it: that is for "concurrency" to judge.
      }
      anyInside |= actor.isInside();
    }
    return anyInside || history.someoneCanGoOn() || leftInterruptsOff() != null;
  }

  /** Returns a thread that has left the protocol, yet keeps others off the simulated CPU. */
  public @Nullable ModelThread leftInterruptsOff() {
    for (Actor<S> actor : actors) {
      ModelThread keeper = execution.cpuKeeper(actor.thread());
      if (keeper != null && keeper != actor.thread() && !actor.isFinished()) {
        Actor<S> culprit = actors.get(Math.min(keeper.index(), actors.size() - 1));
        return culprit.isInCall() || culprit.isInside() ? null : keeper;
      }
    }
    return null;
  }

  @Override
  public void observe(Choices choices) {
    if (!choices.has(StepKind.INNER) && waitsForTime() && !execution.isTimeDue()) {
      if (execution.clock().isOutOfTime()) {
        execution.cutOff(CutOff.TIMER); // It has backed off this far because it was held up.
      } else {
        report(new Violation.Stuck(Criterion.PROGRESS, List.of(), execution.steps()));
      }
    }
    super.observe(choices);
  }

  @Override
  public Label label() {
    int able = history.able() | -1 << actors.size();
    return new Label(progressIsOwed(), execution.isTimeDue(), able, entering());
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add((long) history.id() << 32 | ifRightlyBlocked.id());
    for (int i = 0; i < actors.size(); i++) {
      fingerprint.add(2L * actors.get(i).position() + (actors.get(i).isInCall() ? 1 : 0));
    }
    for (int i = 0; i < instances.size(); i++) {
      fingerprint.addObject(instances.get(i));
    }
    super.addTo(fingerprint);
    if (cues != null) {
      fingerprint.add(begun);
    }
    if (driver != null) {
      driver.addTo(fingerprint);
    }
    if (arrivals != null && driver != null) {
      arrivals.addTo(fingerprint);
    }
  }

  boolean mayBegin(Actor<S> actor) {
    if (cues != null && !cues.allow(actor.thread().index(), begun)) {
      return false;
    }
    return driver == null || driver.mayBegin(actor);
  }

  void beginning(Actor<S> actor) {
    begun++;
    if (driver != null) {
      driver.beginning(actor, history);
    }
    if (arrivals != null) {
      arrivals.beginning(actor);
    }
    if (allAreBlockedOrOutside()) {
      ifRightlyBlocked = ifRightlyBlocked.blocked();
    }
    History next = history.call(actor.thread().index(), actor.nextCall());
    ifRightlyBlocked =
        ifRightlyBlocked == history
            ? next
            : ifRightlyBlocked.call(actor.thread().index(), actor.nextCall());
    history = next;
    if (recorder != null) {
      recorder.note(actor.thread(), CallLines.beginning(actor.nextCall()));
    }
  }

  void returned(Actor<S> actor, Call<S> call, @Nullable Object result) {
    if (recorder != null) {
      recorder.note(actor.thread(), CallLines.returning(actor, call, result, recorder.names()));
    }
    History next = history.returned(actor.thread().index(), result);
    if (next == null) {
      end(new Violation.Unexplained(actor.thread(), history, result));
      return;
    }
    History stricter =
        ifRightlyBlocked == history
            ? next
            : ifRightlyBlocked.returned(actor.thread().index(), result);

    history = next;
    ifRightlyBlocked = stricter == null ? next : stricter;
    if (stricter == null) {
      report(new Violation.LeftAsleep(actor.thread(), call));
    }
    if (actor.isInside()) {
      entries++;
      if (clocks != null && has(Scenario.Trait.GUARDS_DATA)) {
        clocks.writeGuardedData(actor.thread());
      }
    }
    if (arrivals != null) {
      arrivals.returned(actor);
      if (driver == null) {
        askRules();
      }
    }
  }

  void askRules() {
    if (arrivals == null) {
      return;
    }
    // Where a wake-up was lost, whoever is left behind has not also been overtaken.
    if (execution.steps() > execution.knownSteps && (driver == null || !progressIsOwed())) {
      Moment moment = arrivals.moment(history);
      for (Rule rule : scenario.rules()) {
        rule.breach().apply(moment).ifPresent(why -> broke(rule, why));
      }
    }
    arrivals.moveOn();
  }

  void breach(Message why) {
    end(new Violation.Breach(Criterion.SAFETY, why));
  }

  void threw(@Nullable ModelThread thread, Throwable thrown) {
    Halt.Reason reason = thrown instanceof Halt halt ? halt.reason() : null;
    if (reason == Halt.Reason.EXIT) {
      report(new Violation.Threw(Criterion.ALLOWED_API, thread, thrown, false));
    }
    boolean stuck = reason == Halt.Reason.RUNAWAY || reason == Halt.Reason.STUCK;
    end(new Violation.Threw(stuck ? Criterion.PROGRESS : Criterion.SAFETY, thread, thrown, false));
  }

  private boolean allAreBlockedOrOutside() {
    for (int i = 0; i < actors.size(); i++) {
      Actor<S> actor = actors.get(i);
      if (actor.isInside() || (actor.isInCall() && actor.thread().canMove())) {
        return false;
      }
    }
    return true;
  }

  private void broke(Rule rule, Message why) {
    if (rule.criterion() == Criterion.SAFETY || rule.criterion() == Criterion.BASICS) {
      end(new Violation.Breach(rule.criterion(), why));
    } else {
      report(new Violation.Breach(rule.criterion(), why));
    }
  }

  /** What follows a breach of safety means nothing, and must not cost a second criterion. */
  private void end(Violation violation) {
    report(violation);
    execution.stop();
  }

  private boolean has(Scenario.Trait trait) {
    return scenario.traits().contains(trait);
  }
}
