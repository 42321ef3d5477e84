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
  private final Knowledge knowledge;
  private final Settings settings;
  private final Strands strands = new Strands();
  private final Construction construction = new Construction(this);
  private final ObjectFacts objects;
  private final Choices choices = new Choices(strands);
  private final Environment environment;
  private final @Nullable Machine machine;
  private final Backend backend;
  private @Nullable StepListener listener;
  private @Nullable Stages stages;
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
  public Execution(Program program, Knowledge knowledge, Settings settings) {
    this.program = program;
    this.knowledge = knowledge;
    this.settings = settings;
    objects = new ObjectFacts(knowledge);
    environment = new Environment(settings.seed());
    machine = settings.cpus() == 0 ? null : new Machine(settings.cpus(), strands);
    backend = Backend.of(knowledge);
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

  /** Adds a thread, which runs its body once its {@link Strand#pending} operation has happened. */
  public Strand spawn(String name, int priority, Body body) {
    if (Choices.of(strands.size(), 0) == Choices.REST) {
      strands.append(new Strand(this, strands.size(), "", 0, null)); // That number is taken.
    }
    Strand strand = new Strand(this, strands.size(), name, priority, body);
    strands.append(strand);
    work += program.isWhole() ? 20 : 0;
    return strand;
  }

  /** Adds a listener. */
  public void listen(StepListener added) {
    listener = listener == null ? added : listener.andThen(added);
  }

  /** Makes this a staged execution. */
  public void stageBy(Stages director) {
    stages = director;
  }

  /** Runs until the chooser or {@link #stop()} ends it. */
  public void run(Chooser strategy) {
    chooser = strategy;
    backend.run(this);
    over = true;
    Hooks.current = construction.strand;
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
  public void require(Knowledge.Trait trait) {
    if (!knowledge.has(trait)) {
      knowledge.learn(trait);
      abandon();
    }
  }

  /** Returns what can happen now. The result is valid until the next step. */
  public Choices choices() {
    work += program.isWhole() ? strands.size() / 4 : 0;
    choices.collect(machine, stages != null && stages.isOpen());
    if (stages != null && !choices.has(StepKind.INNER) && stages.mayRest()) {
      choices.addRest();
    }
    return choices;
  }

  /** Tells whether a choice can be made now. Rest can be declared over threads that spin. */
  public boolean allows(int choice) {
    if (choice == Choices.REST) {
      return stages != null && stages.mayRest();
    }
    if (Choices.thread(choice) >= strands.size()) {
      return false;
    }
    Strand strand = strands.get(Choices.thread(choice));
    return Choices.way(choice) < strand.ways() && mayRun(strand);
  }

  /** Tells whether the simulated machine, if there is one, would let a thread have its CPU. */
  public boolean mayRun(Strand strand) {
    return machine == null || machine.mayRun(strand, stages != null && stages.isOpen());
  }

  /** Returns the task that keeps a thread's CPU by having interrupts off, if any. */
  public @Nullable Strand cpuKeeper(Strand strand) {
    return machine == null ? null : machine.keeper(strand);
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
  public Strands strands() {
    return strands;
  }

  /** Returns the program. */
  public Program program() {
    return program;
  }

  /** Returns what is known of the program. */
  public Knowledge knowledge() {
    return knowledge;
  }

  /** Returns the world that it runs in. */
  public Settings settings() {
    return settings;
  }

  /** Returns what it knows of objects. */
  public ObjectFacts objects() {
    return objects;
  }

  /** Returns its clock and random numbers. */
  public Environment environment() {
    return environment;
  }

  Strand inspect() {
    Strand running = Strand.current();
    Hooks.current = construction.strand;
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
    for (int i = 0; i < strands.size(); i++) {
      strands.get(i).addTo(fingerprint);
    }
    if (machine != null) {
      machine.addTo(fingerprint);
    }
    if (environment.wasRead()) {
      fingerprint.markHiddenState();
    }
  }

  void yieldAt(Strand strand, Operation operation) {
    if (over) {
      throw Abort.INSTANCE;
    }
    strand.pending = operation;
    if (strand == construction.strand) {
      construction.perform();
      return;
    }
    if (strand.isAtomic()) {
      performAtOnce(strand);
      return;
    }
    boolean unasked =
        operation.access().isPlain()
            ? strand.skipsChoiceAt(operation.access()) && work - workWhenAsked < MOST_UNASKED_STEPS
            : (strand.eager
                    ? operation.deadline(strand) == null || !program.isWhole()
                    : operation.isPrompt(strand))
                && strand.ways() == 1
                && mayRun(strand);
    strand.eager = false;
    if (unasked && strand.nextKind() == StepKind.INNER && perform(strand, 0)) {
      return;
    }
    Strand next = advance();
    if (next != strand) {
      backend.suspend(strand, next);
    }
  }

  /** Runs or resumes a thread's call. Returns false if the thread was unwound instead. */
  boolean runCall(Strand strand) {
    Body body = requireNonNull(strand.body);
    Hooks.current = strand;
    strand.rewinding = strand.suspended;
    work += strand.depth / 8;
    strand.depth = 0;
    strand.suspended = false;
    Object result = null;
    Throwable thrown = null;
    try {
      result = body.call();
    } catch (Throwable t) {
      thrown = t;
    }
    if (strand.unwinding) {
      strand.unwinding = false;
      strand.suspended = true;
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
          strand.depth = 0;
          strand.pending = next;
        }
      } else if (!over) {
        strand.depth = 0;
        strand.eager = false;
        strand.slept = 0;
        returns++;
        strand.pending = body.returned(result);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return true;
  }

  /** Takes steps until some thread's own code must run. Returns it, or null at the end. */
  @Nullable Strand advance() {
    try {
      while (!over) {
        int choice = chooser.choose();
        if (choice == Chooser.STOP || over) {
          break;
        }
        schedule.add(choice);
        workWhenAsked = work;
        if (choice == Choices.REST) {
          requireNonNull(stages).rest();
          continue;
        }
        Strand strand = strands.get(Choices.thread(choice));
        StepKind kind = strand.nextKind();
        strand.eager =
            kind == StepKind.ARRIVAL || kind == StepKind.DEPARTURE || strand.pending.leadsOn();
        if (perform(strand, Choices.way(choice)) && !over) {
          return strand;
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e); // This may be on a student's stack, whose handlers must not see it.
    }
    over = true;
    return null;
  }

  void announce(Strand strand, Operation operation) {
    if (listener != null) {
      listener.before(strand, operation);
    }
  }

  private boolean perform(Strand strand, int way) {
    Operation operation = strand.pending;
    int cost = 1 + strand.takeLapsAsWork();
    work += cost;
    ticks += cost;
    announce(strand, operation);
    if (machine != null) {
      machine.ran(strand);
    }
    if (!operation.access().isRead()) {
      strand.mayHavePublished();
    }
    Operation next = operation instanceof MemoryAccess ? null : operation.perform(strand, way);
    if (next != null) {
      strand.pending = next;
    }
    return next == null;
  }

  /** No other thread may run meanwhile, so a step that has to wait for one cannot be taken. */
  private void performAtOnce(Strand strand) {
    do {
      if (!strand.canMove() || work - workWhenAsked > MOST_UNASKED_WORK) {
        halt(new Halt(strand.canMove() ? Halt.Reason.RUNAWAY : Halt.Reason.STUCK));
      }
    } while (!perform(strand, 0));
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
