package org.syncgrade.judge.program;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.judge.request.ExploreOptions;

/** A whole program that is loaded for the scheduler, with what it is given. */
record Application(Program program, MethodHandle main, ExploreOptions options) {
  static Application load(ClassSet classes, String className, ExploreOptions options) {
    Program program = Rewriting.forScheduler(classes, true);
    for (Class<?> type = program.load(className); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals("main")
            && Modifier.isStatic(method.getModifiers())
            && List.of(method.getParameterTypes()).equals(List.of(String[].class))) {
          return new Application(program, handle(method), options);
        }
      }
    }
    throw new IllegalArgumentException(className + " has no main");
  }

  private static MethodHandle handle(Method method) {
    try {
      method.setAccessible(true);
      return MethodHandles.lookup().unreflect(method);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot call " + method, e);
    }
  }
}
