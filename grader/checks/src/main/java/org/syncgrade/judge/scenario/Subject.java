package org.syncgrade.judge.scenario;

import java.lang.reflect.Constructor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;

/**
 * A solution that is loaded for the scheduler, and what its executions have shown of it.
 *
 * @param outlasted the sites at which a waiter has been kept waiting for long
 */
public record Subject(
    Program program, Constructor<?> constructor, LearntFacts facts, Set<Integer> outlasted) {
  /** Rewrites and loads a solution. */
  public static Subject load(ClassSet classes, String className, List<Class<?>> parameters) {
    Program program = Rewriting.forScheduler(classes, false);
    try {
      Constructor<?> constructor =
          program.load(className).getDeclaredConstructor(parameters.toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Subject(program, constructor, new LearntFacts(), new HashSet<>());
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(className + " lacks the assignment's constructor", e);
    }
  }
}
