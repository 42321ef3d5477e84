package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.ThreadCalls;

/** Stands for {@code Thread.Builder}, and for the methods of {@code Thread} that use one. */
public abstract class ThreadBuilder {
  final Settings settings = new Settings();

  ThreadBuilder() {}

  public static OfPlatform ofPlatform() {
    return new OfPlatform();
  }

  public static OfVirtual ofVirtual() {
    OfVirtual builder = new OfVirtual();
    builder.settings.virtual = true;
    return builder;
  }

  public static Thread startVirtualThread(Runnable task) {
    return ofVirtual().start(task);
  }

  public ThreadBuilder name(String name) {
    settings.name = requireNonNull(name);
    settings.counter = -1;
    return this;
  }

  public ThreadBuilder name(String prefix, long start) {
    requireNonNull(prefix);
    require(start >= 0, "the counter is negative");
    settings.name = prefix;
    settings.counter = start;
    return this;
  }

  public ThreadBuilder inheritInheritableThreadLocals(boolean inherit) {
    settings.inherits = inherit;
    return this;
  }

  public ThreadBuilder uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
    settings.handler = requireNonNull(handler);
    return this;
  }

  public Thread unstarted(Runnable task) {
    return settings.newThread(task);
  }

  public Thread start(Runnable task) {
    Thread thread = unstarted(task);
    thread.start();
    return thread;
  }

  public ThreadFactory factory() {
    return settings.copy();
  }

  static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** Stands for its namesake. */
  public static final class OfVirtual extends ThreadBuilder {
    @Override
    public OfVirtual name(String name) {
      return (OfVirtual) super.name(name);
    }

    @Override
    public OfVirtual name(String prefix, long start) {
      return (OfVirtual) super.name(prefix, start);
    }

    @Override
    public OfVirtual inheritInheritableThreadLocals(boolean inherit) {
      return (OfVirtual) super.inheritInheritableThreadLocals(inherit);
    }

    @Override
    public OfVirtual uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
      return (OfVirtual) super.uncaughtExceptionHandler(handler);
    }
  }

  /** Stands for its namesake. */
  public static final class OfPlatform extends ThreadBuilder {
    @Override
    public OfPlatform name(String name) {
      return (OfPlatform) super.name(name);
    }

    @Override
    public OfPlatform name(String prefix, long start) {
      return (OfPlatform) super.name(prefix, start);
    }

    @Override
    public OfPlatform inheritInheritableThreadLocals(boolean inherit) {
      return (OfPlatform) super.inheritInheritableThreadLocals(inherit);
    }

    @Override
    public OfPlatform uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
      return (OfPlatform) super.uncaughtExceptionHandler(handler);
    }

    public OfPlatform group(ThreadGroup group) {
      settings.group = requireNonNull(group);
      return this;
    }

    public OfPlatform daemon() {
      return daemon(true);
    }

    public OfPlatform daemon(boolean on) {
      settings.daemon = on;
      return this;
    }

    public OfPlatform priority(int priority) {
      require(priority >= Thread.MIN_PRIORITY && priority <= Thread.MAX_PRIORITY, "no priority");
      settings.priority = priority;
      return this;
    }

    public OfPlatform stackSize(long size) {
      require(size >= 0, "the size is negative");
      return this;
    }
  }

  /** What is not set is inherited from the thread that makes the new one. */
  static final class Settings implements ThreadFactory {
    boolean virtual;
    @Nullable String name;
    long counter = -1;
    boolean inherits = true;
    Thread.@Nullable UncaughtExceptionHandler handler;
    @Nullable ThreadGroup group;
    @Nullable Boolean daemon;
    int priority;

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // The program asks for it.
    public Thread newThread(Runnable task) {
      Thread thread = new Thread(group, requireNonNull(task), nextName(), 0, inherits);
      thread.setUncaughtExceptionHandler(handler);
      if (virtual) {
        ThreadCalls.makeVirtual(thread);
      }
      if (daemon != null) {
        thread.setDaemon(daemon);
      }
      if (priority != 0) {
        thread.setPriority(priority);
      }
      return thread;
    }

    Settings copy() {
      Settings copy = new Settings();
      copy.virtual = virtual;
      copy.name = name;
      copy.counter = counter;
      copy.inherits = inherits;
      copy.handler = handler;
      copy.group = group;
      copy.daemon = daemon;
      copy.priority = priority;
      return copy;
    }

    private String nextName() {
      if (name == null) {
        return virtual ? "" : ThreadCalls.nextName();
      }
      return counter < 0 ? name : name + counter++;
    }
  }
}
