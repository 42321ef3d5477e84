package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program in which only one thread moves at a time, and a {@link Chooser} says which.
 *
 * <p>Hooks find it through a static field, so a JVM runs one execution at a time.
 */
public final class Execution {
  private static final int MOST_UNASKED_STEPS = 4_000;
  private static final int MOST_UNASKED_WORK = 4_000_000;

  private final Program program;
  private final LearntFacts facts;
  private final Semantics semantics;
  private final ModelThreads threads = new ModelThreads();
  private final Construction construction = new Construction(this);
  private final ObjectFacts objects;
  private final Choices choices = new Choices(threads);
  private final Environment environment;
  private final @Nullable Machine machine;
  private final Backend backend;
  private @Nullable StepListener listener;
  private @Nullable QuiescenceGate stages;
  private Chooser chooser = () -> Chooser.STOP;
  private final Schedule schedule = new Schedule();
  private long workWhenAsked;
  private long work;
  private long ticks;
  private int returns;
  private boolean over;
  private boolean abandoned;
  private int knownSteps;
  private boolean hadSpuriousChance;
  private @Nullable Halt halt;
  private @Nullable Throwable engineFailure;

  /** Prepares an execution that has no threads yet. */
  public Execution(Program program, LearntFacts facts, Semantics semantics) {
    this.program = program;
    this.facts = facts;
    this.semantics = semantics;
    objects = new ObjectFacts(facts);
    environment = new Environment(semantics.seed());
    machine = semantics.cpus() == 0 ? null : new Machine(semantics.cpus(), threads);
    backend = Backend.of(facts);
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

  /** Clears the static fields of a whole program, whose threads initialise classes at first use. */
  public void clearStatics() {
    try {
      construction.resetStatics();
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
    work += program.isWhole() ? 20 : 0;
    return thread;
  }

  /** Adds a listener. */
  public void listen(StepListener added) {
    listener = listener == null ? added : listener.andThen(added);
  }

  /** Makes this a staged execution. */
  public void stageBy(QuiescenceGate driver) {
    stages = driver;
  }

  /** Runs until the chooser or {@link #stop()} ends it. */
  public void run(Chooser strategy) {
    chooser = strategy;
    backend.run(this);
    over = true;
    Hooks.current = construction.thread;
    if (engineFailure != null) {
      throw new IllegalStateException("the scheduler failed", engineFailure);
    }
  }

  /** Ends the execution at its next yield point. */
  public void stop() {
    over = true;
  }

  /** Ends the running student code, in a way that it cannot catch. */
  public void halt(Halt cause) {
    if (!over) {
      halt = cause;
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

  /** Returns what can happen now. The result is valid until the next step. */
  public Choices choices() {
    work += program.isWhole() ? threads.size() / 4 : 0;
    choices.collect(machine, stages != null && stages.isOpen());
    if (stages != null && !choices.has(StepKind.INNER) && stages.mayQuiesce()) {
      choices.addQuiesce();
    }
    return choices;
  }

  /** Tells whether a choice can be made now. Rest can be declared over threads that spin. */
  public boolean allows(int choice) {
    if (choice == Choices.QUIESCE) {
      return stages != null && stages.mayQuiesce();
    }
    if (Choices.thread(choice) >= threads.size()) {
      return false;
    }
    ModelThread thread = threads.get(Choices.thread(choice));
    return Choices.way(choice) < thread.ways() && mayRun(thread);
  }

  /** Tells whether the simulated machine, if there is one, would let a thread have its CPU. */
  public boolean mayRun(ModelThread thread) {
    return machine == null || machine.mayRun(thread, stages != null && stages.isOpen());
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
    return schedule.toArray();
  }

  /** Leaves later choices out of the schedule, where they follow from the earlier ones. */
  public void closeSchedule() {
    schedule.close();
  }

  /** Returns how many choices have been made. */
  public int steps() {
    return schedule.length();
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

  /** Counts a call as returned although its thread is still in student code, as in a callback. */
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

  /** Says that its first steps have been watched before, in another execution. */
  public void setKnownSteps(int steps) {
    knownSteps = steps;
  }

  /** Tells whether the present step has been watched before. */
  public boolean isReplaying() {
    return steps() <= knownSteps;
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

  /** Returns its clock and random numbers. */
  public Environment environment() {
    return environment;
  }

  ModelThread inspect() {
    ModelThread running = ModelThread.current();
    Hooks.current = construction.thread;
    return running;
  }

  void charge(long cost) {
    work += cost;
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
    if (environment.wasRead()) {
      fingerprint.markHiddenState();
    }
  }

  void yieldAt(ModelThread thread, Operation operation) {
    if (over) {
      throw Abort.INSTANCE;
    }
    thread.pending = operation;
    if (thread == construction.thread) {
      construction.perform();
      return;
    }
    if (thread.isAtomic()) {
      performAtOnce(thread);
      return;
    }
    boolean unasked =
        operation.access().isPlain()
            ? thread.skipsChoiceAt(operation.access()) && work - workWhenAsked < MOST_UNASKED_STEPS
            : (thread.eager
                    ? operation.deadline(thread) == null || !program.isWhole()
                    : operation.isPrompt(thread))
                && thread.ways() == 1
                && mayRun(thread);
    thread.eager = false;
    if (unasked && thread.nextKind() == StepKind.INNER && perform(thread, 0)) {
      return;
    }
    ModelThread next = advance();
    if (next != thread) {
      backend.suspend(thread, next);
    }
  }

  /** Runs or resumes a thread's call. Returns false if the thread was unwound instead. */
  boolean runCall(ModelThread thread) {
    Body body = requireNonNull(thread.body);
    Hooks.current = thread;
    thread.rewinding = thread.suspended;
    work += thread.depth / 8;
    thread.depth = 0;
    thread.suspended = false;
    Object result = null;
    Throwable thrown = null;
    try {
      result = body.call();
    } catch (Throwable t) {
      thrown = t;
    }
    if (thread.unwinding) {
      thread.unwinding = false;
      thread.suspended = true;
      return false;
    }
    try {
      if (halt != null || (thrown != null && !over)) {
        Throwable cause = blame(thrown == null ? Abort.INSTANCE : thrown);
        Operation next = body.survive(cause);
        over |= next == null;
        if (next == null) {
          body.threw(cause);
        } else {
          thread.depth = 0;
          thread.pending = next;
        }
      } else if (!over) {
        thread.depth = 0;
        thread.eager = false;
        thread.slept = 0;
        returns++;
        thread.pending = body.returned(result);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return true;
  }

  /** Takes steps until some thread's own code must run. Returns it, or null at the end. */
  @Nullable ModelThread advance() {
    try {
      while (!over) {
        int choice = chooser.choose();
        if (choice == Chooser.STOP || over) {
          break;
        }
        schedule.add(choice);
        workWhenAsked = work;
        if (choice == Choices.QUIESCE) {
          requireNonNull(stages).rest();
          continue;
        }
        ModelThread thread = threads.get(Choices.thread(choice));
        StepKind kind = thread.nextKind();
        thread.eager =
            kind == StepKind.ARRIVAL || kind == StepKind.DEPARTURE || thread.pending.leadsOn();
        if (perform(thread, Choices.way(choice)) && !over) {
          return thread;
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e); // This may be on a student's stack, whose handlers must not see it.
    }
    over = true;
    return null;
  }

  void announce(ModelThread thread, Operation operation) {
    if (listener != null) {
      listener.before(thread, operation);
    }
  }

  private boolean perform(ModelThread thread, int way) {
    Operation operation = thread.pending;
    int cost = 1 + thread.takeLapsAsWork();
    work += cost;
    ticks += cost;
    announce(thread, operation);
    if (machine != null) {
      machine.ran(thread);
    }
    if (!operation.access().isRead()) {
      thread.mayHavePublished();
    }
    Operation next = operation instanceof MemoryAccess ? null : operation.perform(thread, way);
    if (next != null) {
      thread.pending = next;
    }
    return next == null;
  }

  /** No other thread may run meanwhile, so a step that has to wait for one cannot be taken. */
  private void performAtOnce(ModelThread thread) {
    do {
      if (!thread.canMove() || work - workWhenAsked > MOST_UNASKED_WORK) {
        halt(new Halt(thread.canMove() ? Halt.Reason.RUNAWAY : Halt.Reason.STUCK));
      }
    } while (!perform(thread, 0));
  }

  /** Returns what to charge the student with. Bad bytecode is the rewriter's fault, not theirs. */
  Throwable blame(Throwable thrown) {
    Throwable cause = halt == null ? thrown : halt;
    halt = null;
    // An allocation that fails counts no laps, yet the JVM has collected the whole heap for it.
    work += cause instanceof OutOfMemoryError ? MOST_UNASKED_WORK : 0;
    if (cause instanceof LinkageError && !(cause instanceof ExceptionInInitializerError)) {
      throw new IllegalStateException("rewritten code does not link", cause);
    }
    return cause;
  }

  void fail(Throwable failure) {
    over = true;
    if (engineFailure == null) {
      engineFailure = failure;
    }
  }
}
