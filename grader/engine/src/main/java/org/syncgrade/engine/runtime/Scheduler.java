package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of an execution: asks the chooser which is next, performs it, switches threads.
 */
final class Scheduler {
  private static final int MOST_UNASKED_WORK = 4_000_000;

  final Schedule schedule = new Schedule();
  Chooser chooser = () -> Chooser.STOP;
  final ArrayList<StepListener> listeners = new ArrayList<>(4);
  @Nullable Halt halt;

  private final Execution execution;
  private final Backend backend;
  private long workWhenAsked;
  private @Nullable Throwable engineFailure;

  Scheduler(Execution execution, Backend backend) {
    this.execution = execution;
    this.backend = backend;
  }

  void run(Chooser strategy) {
    chooser = strategy;
    backend.run(execution);
    if (engineFailure != null) {
      throw new IllegalStateException("the scheduler failed", engineFailure);
    }
  }

  void yieldAt(ModelThread thread, Operation operation) {
    if (execution.over) {
      throw Abort.INSTANCE;
    }
    thread.pending = operation;
    if (thread == execution.construction.thread) {
      execution.construction.perform();
      return;
    }
    if (thread.isUnderJdkLock()) {
      execution.cutOff(CutOff.CALLBACK_UNDER_LOCK);
      performAtOnce(thread);
      return;
    }
    boolean unasked =
        !operation.access().isPlain()
            && (thread.eager ? operation.deadline(thread) == null : operation.isPrompt(thread))
            && thread.ways() == 1
            && execution.mayRun(thread)
            && !execution.facts().has(LearntFacts.Trait.UNREDUCED);
    thread.eager = false;
    if (unasked && thread.nextKind() == StepKind.INNER && perform(thread, 0)) {
      return;
    }
    ModelThread next = advance();
    if (next != thread) {
      backend.suspend(thread, next);
      if (execution.over && !thread.unwinding) {
        throw Abort.INSTANCE;
      }
    }
  }

  /** Runs or resumes a thread's call. Returns false if the thread was unwound instead. */
  boolean runCall(ModelThread thread) {
    Body body = requireNonNull(thread.body);
    Hooks.current = thread;
    thread.rewinding = thread.suspended;
    execution.work += thread.depth / 8;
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
      if (halt != null || (thrown != null && !execution.over)) {
        Throwable cause = blame(thrown == null ? Abort.INSTANCE : thrown);
        Operation next = body.survive(cause);
        execution.over |= next == null;
        if (next == null) {
          body.threw(cause);
        } else {
          thread.depth = 0;
          thread.pending = next;
        }
      } else if (!execution.over) {
        thread.depth = 0;
        thread.eager = false;

        thread.polledAt = Set.of();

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
      while (!execution.over) {
        int choice = chooser.choose();
        if (choice == Chooser.STOP || execution.over) {
          break;
        }
        schedule.add(choice);
        workWhenAsked = execution.work;
        if (choice == Choices.QUIESCE) {
          quiesce();
          continue;
        }
        ModelThread thread = execution.threads().get(Choices.thread(choice));
        StepKind kind = thread.nextKind();
        thread.eager =
            kind == StepKind.ARRIVAL
                || kind == StepKind.DEPARTURE
                || thread.pending.leadsOn(thread);
        if (perform(thread, Choices.way(choice)) && !execution.over) {
          return thread;
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e); // This may be on a student's stack, whose handlers must not see it.
    }
    execution.over = true;
    return null;
  }

  private void quiesce() {
    execution.work++;
    if (execution.isTimeDue()) {
      execution.clock().pass(requireNonNull(execution.clock().next()).left());
    } else {
      execution.gate.quiesce();
    }
  }

  private boolean perform(ModelThread thread, int way) {
    Operation operation = thread.pending;
    int cost = 1 + thread.takeLapsAsWork();
    execution.work += cost;
    execution.ticks += cost;
    thread.lastStep = execution.steps();
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).before(thread, operation);
    }
    if (execution.machine != null) {
      execution.machine.ran(thread);
    }
    if (!operation.access().isRead()) {
      thread.mayHavePublished();
      thread.hasActed |= operation.access() != Access.NONE;
    }
    Operation next = operation instanceof MemoryAccess ? null : operation.perform(thread, way);
    thread.pending = next == null ? thread.pending : next;
    return next == null;
  }

  /** No other thread may run meanwhile, so a step that has to wait for one cannot be taken. */
  private void performAtOnce(ModelThread thread) {
    do {
      thread.awaitDeadline();
      if (!thread.canMove() || execution.work - workWhenAsked > MOST_UNASKED_WORK) {
        execution.halt(new Halt(thread.canMove() ? Halt.Reason.RUNAWAY : Halt.Reason.STUCK));
      }
    } while (!perform(thread, 0));
  }

  /** Returns what to charge the student with. Bad bytecode is the rewriter's fault, not theirs. */
  Throwable blame(Throwable thrown) {
    Throwable cause = halt == null ? thrown : halt;
    halt = null;
    // An allocation that fails counts no laps, yet the JVM has collected the whole heap for it.
    execution.work += cause instanceof OutOfMemoryError ? MOST_UNASKED_WORK : 0;
    if (cause instanceof InternalError
        && Stream.of(cause.getStackTrace())
            .limit(1)
            .anyMatch(at -> at.getClassName().startsWith("org.syncgrade.engine."))) {
      throw new IllegalStateException("the engine failed", cause);
    }
    if (cause instanceof LinkageError
        && !(cause instanceof ExceptionInInitializerError)
        && !(cause.getCause() instanceof ExceptionInInitializerError)) {
      throw new IllegalStateException("rewritten code does not link", cause);
    }
    return cause;
  }

  void fail(Throwable failure) {
    execution.over = true;
    engineFailure = Objects.requireNonNullElse(engineFailure, failure);
  }
}
