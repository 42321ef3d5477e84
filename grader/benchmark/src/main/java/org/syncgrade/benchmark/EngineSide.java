package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.benchmark.Homework.Source;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.checker.Sample;
import org.syncgrade.judge.scenario.ScenarioRun;
import org.syncgrade.judge.scenario.ScenarioTarget;
import org.syncgrade.judge.scenario.Subject;

/**
 * A JVM in which the engine samples a right solution as the judge does: the default mix of
 * strategies, vector clocks on, and every call and return held against the specification.
 */
public final class EngineSide {
  private static final int WARM_UP_SECONDS = 2;

  private EngineSide() {}

  /** The arguments are the subject, and the seconds to count for. */
  public static void main(String[] args) throws IOException {
    Homework homework = Homework.valueOf(args[0]);
    Source source = homework.right();
    SourceFile file = new SourceFile(source.className() + ".java", Files.readString(source.file()));
    ClassSet classes = new Javac().compile(List.of(file)).classes();
    Subject subject =
        Subject.load(classes, source.className(), Assignments.byId(homework.id).constructor());
    Meter.start(WARM_UP_SECONDS, Integer.parseInt(args[1]));
    sample(ScenarioTarget.of(subject, homework.scenario()));
  }

  private static <S> void sample(ScenarioTarget<S> setup) {
    SplittableRandom random = new SplittableRandom(1);
    int calls = setup.scenario().scripts().stream().mapToInt(it -> it.steps().size()).sum();
    int expectedSteps = 40;
    for (int n = 0; ; n++) {
      ScenarioRun<S> run =
          setup.start(
              setup.facts(),
              Semantics.JAVA.withSeed(random.nextLong()),
              (fault, faulty) -> {
                throw new IllegalStateException("a right solution showed " + fault);
              });
      run.watchClocks();
      Execution execution = run.execution();
      Strategy strategy = Strategy.mixed(n, random, expectedSteps);
      execution.run(new Sample(run, strategy, choices -> {}, 0, random));
      expectedSteps = Math.min(400, 1 + (3 * expectedSteps + execution.steps()) / 4);
      if (execution.returns() == calls) {
        Meter.count();
      }
    }
  }
}
