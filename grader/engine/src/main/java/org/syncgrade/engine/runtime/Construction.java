package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What happens before any thread exists: static initialisers and a solution's constructor. */
final class Construction {
  private static final int MOST_WORK = 4_000_000;

  final ModelThread thread;
  private final Execution execution;

  Construction(Execution execution) {
    this.execution = execution;
    thread = new ModelThread(execution, -1, "main", 0, null);
  }

  List<Object> construct(Constructor<?> constructor, Supplier<Object[]> arguments, int count)
      throws InvocationTargetException {
    try {
      Hooks.current = thread;
      execution.program().resetStatics();
      List<Object> instances = new ArrayList<>(count);
      while (instances.size() < count) {
        instances.add(constructor.newInstance(arguments.get()));
      }
      return instances;
    } catch (InvocationTargetException e) {
      throw new InvocationTargetException(execution.scheduler.blame(requireNonNull(e.getCause())));
    } catch (ExceptionInInitializerError e) {
      throw new InvocationTargetException(execution.scheduler.blame(e));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot construct the solution", e);
    } finally {
      execution.work += 16 + thread.takeLapsAsWork();
    }
  }

  void perform() {
    execution.work += 1 + thread.takeLapsAsWork();
    if (execution.work() > MOST_WORK && execution.steps() == 0) {
      execution.halt(new Halt(Halt.Reason.RUNAWAY));
    }
    for (Operation phase = thread.pending; phase != null; phase = phase.perform(thread, 0)) {
      thread.pending = phase;
      thread.awaitDeadline();
      if (phase.ways(thread) == 0 || phase.kind(thread) == StepKind.SPURIOUS) {
        execution.halt(new Halt(Halt.Reason.STUCK));
      }
    }
  }
}
