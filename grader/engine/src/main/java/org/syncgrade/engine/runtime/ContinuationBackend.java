package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each thread one of the JDK's continuations, which can be left under a JDK frame too.
 *
 * <p>It needs JDK 21, and {@code --add-exports java.base/jdk.internal.vm=ALL-UNNAMED}.
 */
public final class ContinuationBackend implements Backend {
  private record Api(MethodHandle create, MethodHandle resume, MethodHandle leave) {}

  private static final @Nullable Api API = link();

  /** By thread; null unless it is in the middle of a call. */
  private final List<@Nullable Object> continuations = new ArrayList<>();

  private @Nullable ModelThread following;

  ContinuationBackend() {}

  /** Tells whether this JVM has continuations to offer. */
  public static boolean isAvailable() {
    return API != null;
  }

  @Override
  public void run(Execution execution) {
    ModelThread next = execution.scheduler.advance();
    while (next != null) {
      next = resume(next) ? execution.scheduler.advance() : following;
    }
    for (int i = 0; i < continuations.size(); i++) {
      if (continuations.get(i) != null) {
        resume(execution.threads().get(i));
      }
    }
  }

  @Override
  public void suspend(ModelThread thread, @Nullable ModelThread next) {
    if (next != null) {
      following = next;
      try {
        requireNonNull(API).leave().invokeExact();
      } catch (Throwable pinned) {
        thread.execution().scheduler.fail(pinned);
      }
      Hooks.current = thread;
    }
  }

  /** Tells whether the thread's call ended. */
  private boolean resume(ModelThread thread) {
    int index = thread.index();
    while (continuations.size() <= index) {
      continuations.add(null);
    }
    try {
      if (continuations.get(index) == null) {
        Runnable call =
            () -> {
              thread.execution().scheduler.runCall(thread);
              continuations.set(index, null);
            };
        continuations.set(index, (Object) requireNonNull(API).create().invokeExact(call));
      }
      requireNonNull(API).resume().invokeExact(continuations.get(index));
    } catch (Throwable failure) {
      throw new IllegalStateException("cannot resume a thread", failure);
    }
    return continuations.get(index) == null;
  }

  private static @Nullable Api link() {
    if (Runtime.version().feature() < 21) {
      return null;
    }
    try {
      Class<?> type = Class.forName("jdk.internal.vm.Continuation");
      Class<?> scopeType = Class.forName("jdk.internal.vm.ContinuationScope");
      Object scope = scopeType.getConstructor(String.class).newInstance("syncgrade");
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      return new Api(
          lookup
              .unreflectConstructor(type.getConstructor(scopeType, Runnable.class))
              .bindTo(scope)
              .asType(MethodType.methodType(Object.class, Runnable.class)),
          lookup
              .unreflect(type.getMethod("run"))
              .asType(MethodType.methodType(void.class, Object.class)),
          lookup
              .unreflect(type.getMethod("yield", scopeType))
              .bindTo(scope)
              .asType(MethodType.methodType(void.class)));
    } catch (ReflectiveOperationException notExported) {
      return null;
    }
  }
}
