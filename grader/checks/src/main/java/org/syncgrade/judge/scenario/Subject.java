package org.syncgrade.judge.scenario;

import java.lang.reflect.Constructor;
import java.util.List;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;

/**
 * A solution that is loaded for the scheduler, and what its executions have shown of it.
 *
 * @param mayGrowText whether a long run may take quadratic time, by appending to a string
 */
public record Subject(
    Program program, Constructor<?> constructor, LearntFacts facts, boolean mayGrowText) {
  /** Rewrites and loads a solution. */
  public static Subject load(ClassSet classes, String className, List<Class<?>> parameters) {
    Program program = Rewriting.forScheduler(classes, false);
    try {
      Constructor<?> constructor =
          program.load(className).getDeclaredConstructor(parameters.toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Subject(
          program, constructor, new LearntFacts(), Concatenations.anyIsStored(classes));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(className + " lacks the assignment's constructor", e);
    }
  }

  /** Returns the same solution, with other knowledge. */
  public Subject knowing(LearntFacts other) {
    return new Subject(program, constructor, other, mayGrowText);
  }
}
