package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program in which only one thread moves at a time, and a {@link Chooser} says which.
 *
 * <p>Hooks find it through a static field, so a JVM runs one execution at a time.
 */
public final class Execution {

  final Scheduler scheduler;

  /** Is told the name of each local variable that gets an object, if anything is. */
  public @Nullable BiConsumer<String, Object> localNamer;

  /** How many of its first steps have been watched before, in another execution. */
  public int knownSteps;

  /** The sum of its threads' {@link ModelThread#rounds}. */
  public int rounds;

  private final Unhashed unhashed = new Unhashed(this);
  private final Program program;
  private final LearntFacts facts;
  private final Semantics semantics;
  private final ModelThreads threads = new ModelThreads();
  final Construction construction = new Construction(this);
  private final ObjectFacts objects = new ObjectFacts();
  private final Stamps stamps = new Stamps();
  private final Choices choices = new Choices(threads);
  private final Clock clock = new Clock(this);
  private final Set<CutOff> cutOffs = EnumSet.noneOf(CutOff.class);
  final @Nullable Machine machine;

  QuiescenceGate gate = QuiescenceGate.NONE;
  private @Nullable Stateful process;

  long work;
  long ticks;
  private int returns;

  boolean over;
  private boolean abandoned;

  private boolean hadSpuriousChance;

  /** Prepares an execution that has no threads yet. */
  public Execution(Program program, LearntFacts facts, Semantics semantics) {
    this.program = program;
    this.facts = facts;
    this.semantics = semantics;
    machine = semantics.cpus() == 0 ? null : new Machine(semantics.cpus(), threads);
    scheduler = new Scheduler(this, Backend.of(facts));
  }

  /**
   * Renews the static fields and makes instances of a class, before any thread exists.
   *
   * @throws InvocationTargetException with what the student's code threw, or a {@link Halt}
   */
  public List<Object> construct(Constructor<?> constructor, Supplier<Object[]> arguments, int count)
      throws InvocationTargetException {
    return construction.construct(constructor, arguments, count);
  }

  /** Clears the static fields. Threads initialise each class at its first use. */
  public void clearStatics() {
    try {
      Hooks.current = construction.thread;
      program.resetStatics();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot clear the static fields", e);
    }
  }

  /**
   * Adds a thread, which runs its body once its {@link ModelThread#pending} operation has happened.
   */
  public ModelThread spawn(String name, int priority, Body body) {
    if (Choices.of(threads.size(), 0) == Choices.QUIESCE) {
      threads.append(new ModelThread(this, threads.size(), "", 0, null)); // That number is taken.
    }
    ModelThread thread = new ModelThread(this, threads.size(), name, priority, body);
    threads.append(thread);
    work += threads.size() / 4;
    return thread;
  }

  /** Adds a listener. */
  public void listen(StepListener added) {
    scheduler.listeners.add(added);
  }

  /** Lets the step that a thread is taking order memory through a further object. */
  public void order(ModelThread thread, Object target, Access access) {
    for (int i = 0; thread.index() >= 0 && i < scheduler.listeners.size(); i++) {
      scheduler.listeners.get(i).orders(thread, target, access);
    }
  }

  /** Says what it means for the threads to come to rest. */
  public void gateBy(QuiescenceGate harness) {
    gate = harness;
  }

  /** Sets the model of the process, whose state is a part of the execution's. */
  public void attach(Stateful model) {
    process = model;
  }

  /** Returns what {@link #attach} was given. */
  public Stateful process() {
    return requireNonNull(process);
  }

  /** Notes a reason why a search that includes this execution is not complete. */
  public void cutOff(CutOff reason) {
    cutOffs.add(reason);
  }

  /** Returns the reasons so far. */
  public Set<CutOff> cutOffs() {
    return cutOffs;
  }

  /** Returns what it has beyond the state that is hashed. */
  public Unhashed unhashed() {
    return unhashed;
  }

  /**
   * Returns one of {@code count} values, from 0, each of which the search tries. It is no yield
   * point, so it may be called anywhere. Under a fair schedule, each value comes in the end.
   */
  public int choose(int count) {
    int value = (int) Long.remainderUnsigned(unhashed.randomBits(), count);
    if (count >= Choices.MOST_WAYS || ModelThread.current().index() < 0) {
      unhashed.use(CutOff.RANDOM);
    } else if (count > 1 && !unhashed.isInert() && !over) {
      value = scheduler.chooser.draw(count, value);
      over |= value == Chooser.STOP;
      value = Math.max(value, 0);
      scheduler.schedule.add(Choices.ofDraw(value));
      work++;
    }
    return value;
  }

  /** Tells whether the harness has yet to start a second thread, so that nothing is shared. */
  public boolean isSettingUp() {
    return threads.size() < 2 && gate.startsThreads();
  }

  /** Runs until the chooser or {@link #stop()} ends it. */
  public void run(Chooser strategy) {
    scheduler.run(strategy);
    FlowHooks.loopListeners = null;
    FlowHooks.variants = null;
    over = true;
    Hooks.current = construction.thread;
  }

  /** Ends the execution at its next yield point. */
  public void stop() {
    over = true;
  }

  /** Ends the running student code, in a way that it cannot catch. */
  public void halt(Halt cause) {
    if (!over) {
      scheduler.halt = cause;
      over = true;
    }
    throw Abort.INSTANCE;
  }

  /** Notes a trait of the program. If that is news, the execution is void and ends here. */
  public void require(LearntFacts.Trait trait) {
    if (!facts.has(trait)) {
      facts.learn(trait);
      abandon();
    }
  }

  /** Notes that a sleep was interrupted. If that is news of its site, the execution is void. */
  public void noteInterruptedSleep(int site) {
    int known = facts.size();
    facts.learnInterrupted(site);
    abandoned |= facts.size() != known;
    over |= abandoned;
  }

  /** Returns what can happen now. The result is valid until the next step. */
  public Choices choices() {
    work += threads.size() / 8;
    choices.collect(machine, gate.isOpen());
    int withheld = clock.withheld().size();
    if (withheld > 1 || (withheld == 1 && choices.size() > 0)) {
      cutOff(CutOff.TIMER);
    }
    if (isTimeDue() ? clock.isIdle() : !choices.has(StepKind.INNER) && gate.mayQuiesce()) {
      choices.add(Choices.QUIESCE, StepKind.QUIESCE);
    }
    return choices;
  }

  /** Tells whether a choice can be made now. Rest can be declared over threads that spin. */
  public boolean allows(int choice) {
    if (choice == Choices.QUIESCE) {
      return isTimeDue() || gate.mayQuiesce();
    }
    ModelThread thread =
        Choices.thread(choice) < threads.size() ? threads.get(Choices.thread(choice)) : null;
    return thread != null && Choices.way(choice) < thread.ways() && mayRun(thread);
  }

  /** Tells whether the simulated machine, if there is one, would let a thread have its CPU. */
  public boolean mayRun(ModelThread thread) {
    return machine == null || machine.mayRun(thread, gate.isOpen());
  }

  /** Returns the task that keeps a thread's CPU by having interrupts off, if any. */
  public @Nullable ModelThread cpuKeeper(ModelThread thread) {
    return machine == null ? null : machine.keeper(thread);
  }

  /** Notes that a thread began a wait that could end spuriously. */
  public void noteSpuriousChance() {
    hadSpuriousChance = true;
  }

  /** Tells whether any thread began a wait that could end spuriously. */
  public boolean hadSpuriousChance() {
    return hadSpuriousChance;
  }

  /** Returns the choices made so far. */
  public int[] schedule() {
    return scheduler.schedule.toArray();
  }

  /** Leaves later choices out of the schedule, where they follow from the earlier ones. */
  public void closeSchedule() {
    scheduler.schedule.closed = true;
  }

  /** Returns how many choices have been made. */
  public int steps() {
    return scheduler.schedule.length;
  }

  /** Returns the cost so far, in steps or their equivalent. It never depends on the clock. */
  public long work() {
    return work;
  }

  /** Returns the part of the work that is the threads' own, and so depends only on the schedule. */
  public long ticks() {
    return ticks;
  }

  /** Returns how many calls have returned. */
  public int returns() {
    return returns;
  }

  /** Counts a call of the harness as returned, or a piece of a whole program's work as done. */
  public void countReturn() {
    returns++;
  }

  /** Tells whether it has ended. */
  public boolean isOver() {
    return over;
  }

  /** Tells whether it ended because something was learnt, and so has to be run again. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** Returns the threads. */
  public ModelThreads threads() {
    return threads;
  }

  /** Returns the program. */
  public Program program() {
    return program;
  }

  /** Returns what is known of the program. */
  public LearntFacts facts() {
    return facts;
  }

  /** Returns the world that it runs in. */
  public Semantics semantics() {
    return semantics;
  }

  /** Returns what it knows of objects. */
  public ObjectFacts objects() {
    return objects;
  }

  /** Returns the stamps of its locks. */
  public Stamps stamps() {
    return stamps;
  }

  /** Returns its time. */
  public Clock clock() {
    return clock;
  }

  /** Tells whether coming to rest now means that time passes up to the next deadline. */
  public boolean isTimeDue() {
    return clock.next() != null && gate.waitsForTime();
  }

  ModelThread inspect() {
    ModelThread running = ModelThread.current();
    Hooks.current = construction.thread;
    return running;
  }

  void abandon() {
    over = true;
    abandoned = true;
    throw Abort.INSTANCE;
  }

  void addTo(Fingerprint fingerprint) {
    for (int i = 0; i < threads.size(); i++) {
      threads.get(i).addTo(fingerprint);
    }
    if (machine != null) {
      machine.addTo(fingerprint);
    }
    if (process != null) {
      process.addTo(fingerprint);
    }
  }
}
