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

  final Strand strand;
  private final Execution execution;

  Construction(Execution execution) {
    this.execution = execution;
    strand = new Strand(execution, -1, "main", 0, null);
  }

  List<Object> construct(Constructor<?> constructor, Supplier<Object[]> arguments, int count)
      throws InvocationTargetException {
    try {
      resetStatics();
      List<Object> instances = new ArrayList<>(count);
      while (instances.size() < count) {
        instances.add(constructor.newInstance(arguments.get()));
      }
      return instances;
    } catch (InvocationTargetException e) {
      throw new InvocationTargetException(execution.blame(requireNonNull(e.getCause())));
    } catch (ExceptionInInitializerError e) {
      throw new InvocationTargetException(execution.blame(e));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot construct the solution", e);
    } finally {
      execution.charge(16 + strand.takeLapsAsWork());
    }
  }

  void resetStatics() throws ReflectiveOperationException {
    Hooks.current = strand;
    ProgramHooks.forgetListeners();
    execution.program().resetStatics();
  }

  void perform() {
    execution.charge(1 + strand.takeLapsAsWork());
    if (execution.work() > MOST_WORK && execution.steps() == 0) {
      execution.halt(new Halt(Halt.Reason.RUNAWAY));
    }
    for (Operation phase = strand.pending; phase != null; phase = phase.perform(strand, 0)) {
      strand.pending = phase;
      if (phase.ways(strand) == 0 || phase.kind(strand) == StepKind.SPURIOUS) {
        execution.halt(new Halt(Halt.Reason.STUCK));
      }
    }
  }
}
