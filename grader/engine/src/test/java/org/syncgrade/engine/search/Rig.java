package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.Body;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;

/** Runs a test class under the scheduler: thread i calls {@code apply(i)} once. */
final class Rig {
  private static final String UNREDUCED = "!UNREDUCED !INTERRUPTS !WATCHES_THREADS";
  private static final Semantics SETTINGS = Semantics.JAVA;

  private final Program program;
  private final Constructor<?> constructor;

  Rig(Class<? extends IntFunction<?>> subject) throws NoSuchMethodException {
    program = Rewriting.forScheduler(classesOf(subject), false);
    constructor = program.load(subject.getName()).getConstructor(int[][].class);
  }

  static ClassSet classesOf(Class<?> subject) {
    Map<String, byte[]> files = new HashMap<>();
    for (Class<?> member : subject.getNestMembers()) {
      String name = member.getName().replace('.', '/');
      try (InputStream in = subject.getResourceAsStream("/" + name + ".class")) {
        files.put(name, in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ClassSet.of(files);
  }

  /** Returns every outcome that the real search reaches. Matching states are compared whole. */
  Set<List<Object>> searched(int[][] code, LearntFacts facts) {
    return outcomes(code, facts, new WholeStates(program, Abstraction.USUAL));
  }

  /** Returns every outcome, with a choice at every access and nothing left out of the state. */
  Set<List<Object>> unreduced(int[][] code) {
    return outcomes(code, LearntFacts.parse(UNREDUCED), new WholeStates(program, Abstraction.NONE));
  }

  private Set<List<Object>> outcomes(int[][] code, LearntFacts facts, Fingerprint fingerprint) {
    Set<List<Object>> outcomes = new HashSet<>();
    GraphSearch.Result result =
        new GraphSearch(fingerprint, facts, () -> new Run(code, facts, outcomes), () -> {})
            .run(new Budget(Long.MAX_VALUE / 100), () -> false);
    assertThat(result.cutOffs()).isSubsetOf(CutOff.CALLBACK);
    return outcomes;
  }

  /** Returns the outcome of every schedule, with no caching, and a yield at every field. */
  Set<List<Object>> enumerated(int[][] code) {
    LearntFacts everythingChanges = LearntFacts.parse(UNREDUCED);
    Set<List<Object>> outcomes = new HashSet<>();
    Deque<int[]> open = new ArrayDeque<>(List.of(new int[0]));
    while (!open.isEmpty()) {
      int[] prefix = open.pop();
      Run run = new Run(code, everythingChanges, outcomes);
      Execution execution = run.execution();
      execution.run(
          () -> {
            if (execution.steps() < prefix.length) {
              return prefix[execution.steps()];
            }
            Choices choices = execution.choices();
            run.observe(choices);
            for (int i = 1; i < choices.size(); i++) {
              int[] branch = Arrays.copyOf(execution.schedule(), execution.steps() + 1);
              branch[execution.steps()] = choices.get(i);
              open.push(branch);
            }
            return choices.size() == 0 ? Chooser.STOP : choices.get(0);
          });
      if (execution.isAbandoned()) {
        open.clear();
        open.push(new int[0]);
      }
    }
    return outcomes;
  }

  /** An outcome is what each thread returned, or "blocked". */
  private final class Run implements Harness {
    private final Execution execution;
    private final Object instance;
    private final Object[] results;
    private final Set<List<Object>> outcomes;

    Run(int[][] code, LearntFacts facts, Set<List<Object>> outcomes) {
      this.outcomes = outcomes;
      execution = new Execution(program, facts, SETTINGS);

      results = new Object[code.length];
      Arrays.fill(results, "blocked");
      for (int i = 0; i < code.length; i++) {
        execution.spawn("T" + i, 0, body(i)).pending = new Operation() {};
      }
      execution.attach(new Jvm(execution, code.length, "", null));
      try {
        instance = execution.construct(constructor, () -> new Object[] {code}, 1).get(0);
      } catch (InvocationTargetException e) {
        throw new AssertionError(e);
      }
    }

    private Body body(int thread) {
      return new Body() {
        @Override
        public Object call() {
          return ((IntFunction<?>) instance).apply(thread);
        }

        @Override
        public Operation returned(Object result) {
          results[thread] = result;
          return Operation.NEVER;
        }

        @Override
        public void threw(Throwable thrown) {
          throw new AssertionError(thrown);
        }
      };
    }

    @Override
    public Execution execution() {
      return execution;
    }

    @Override
    public void observe(Choices choices) {
      if (choices.size() == 0) {
        outcomes.add(List.of(results.clone()));
      }
    }

    @Override
    public Label label() {
      return new Label(false, false, 0, 0);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(instance);
      for (Object result : results) {
        fingerprint.add(java.util.Objects.hashCode(result));
      }
    }
  }
}
