package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;

/** Runs a test class as a whole program, which leaves its outcome in a static {@code results}. */
final class ProgramRig {
  private final Program program;
  private final MethodHandle main;
  private final Field results;

  ProgramRig(Class<?> subject) throws ReflectiveOperationException {
    program = Rewriting.forScheduler(Rig.classesOf(subject), true);
    Class<?> loaded = program.load(subject.getName());
    main = MethodHandles.lookup().unreflect(loaded.getMethod("main", String[].class));
    results = loaded.getField("results");
  }

  /** Returns every outcome: what each thread answered, or "blocked". */
  Set<List<Object>> searched(String... arguments) {
    Set<List<Object>> outcomes = new HashSet<>();
    LearntFacts facts = new LearntFacts();
    GraphSearch.Result result =
        new GraphSearch(
                new Fingerprint(program, Abstraction.EXACT),
                facts,
                () -> new Run(arguments, facts, outcomes),
                () -> {})
            .run(new Budget(Long.MAX_VALUE / 100), () -> false);
    assertThat(result.cutOffs()).isSubsetOf(CutOff.TIMER);
    return outcomes;
  }

  private final class Run implements Harness, Jvm.Observer {
    private final Execution execution;

    private final Set<List<Object>> outcomes;

    Run(String[] arguments, LearntFacts facts, Set<List<Object>> outcomes) {
      this.outcomes = outcomes;
      execution =
          new Execution(program, facts, new Semantics(false, false, false, 0, 1_000_000_000, 1));
      Jvm.boot(
          execution,
          () -> {
            main.invokeExact(arguments);
          },
          "",
          this);
    }

    @Override
    public Execution execution() {
      return execution;
    }

    @Override
    public void observe(Choices choices) {
      if (choices.size() == 0) {
        exited();
      }
    }

    @Override
    public void exited() {
      outcomes.add(
          Arrays.stream((Object[]) JdkClass.read(results, null))
              .<Object>map(result -> Objects.requireNonNullElse(result, "blocked"))
              .toList());
    }

    @Override
    public void uncaught(ModelThread thread, Throwable thrown, boolean inFuture) {
      throw new AssertionError(thrown);
    }

    @Override
    public void halted(ModelThread thread, Halt halt) {
      throw new AssertionError(halt);
    }

    @Override
    public Label label() {
      return new Label(false, false, 0, 0);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {}
  }
}
