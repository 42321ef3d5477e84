package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.MemoryAccess.Shape;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** What rewritten code calls at its yield points, in a controlled execution. */
public final class Hooks {
  /** Only one thread runs at a time, and handing over orders memory. */
  static @Nullable ModelThread current;

  /** The step that interrupts a long loop without yield points. */
  private static final Operation LONG_LOOP =
      new Operation() {
        @Override
        public Event describe(Function<Object, String> names) {
          return EventKind.LOOP.of();
        }
      };

  private Hooks() {}

  /** Starts a method that has calls in it. */
  public static Frame enter(String method, int savedVariables) {
    return ModelThread.current().enter(method, savedVariables);
  }

  /** Precedes a backward jump. */
  public static void lap() {
    ModelThread.current().await(LONG_LOOP);
  }

  /** Follows the creation of an object or array. */
  public static void allocated(Object object) {
    ModelThread thread = ModelThread.current();
    thread.allocated(object);
    if (object.getClass().isArray()) {
      thread.spend(Array.getLength(object));
    }
  }

  /** Precedes the read of an instance field. */
  public static void read(@Nullable Object owner, int field) {
    ModelThread thread = ModelThread.current();
    if (!resumes(thread)
        && isShared(thread, owner, Access.PLAIN_READ)
        && thread.execution().facts().isWritten(field)) {
      Symbol symbol = symbol(thread, field);
      thread.await(
          new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, symbol.access(), symbol));
    }
  }

  /** Precedes the write of an instance field. */
  public static void write(@Nullable Object owner, int field) {
    ModelThread thread = ModelThread.current();
    if (!resumes(thread) && isShared(thread, owner, Access.PLAIN_WRITE)) {
      noteWritten(thread, field);
      Symbol symbol = symbol(thread, field);
      Access access = symbol.access().isPlain() ? Access.PLAIN_WRITE : Access.RELEASE;
      thread.await(new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, access, symbol));
    }
  }

  /** Precedes the read of a static field. */
  public static void readStatic(int field) {
    read(symbol(ModelThread.current(), field), field);
  }

  /** Precedes the write of a static field. */
  public static void writeStatic(int field) {
    write(symbol(ModelThread.current(), field), field);
  }

  /** Precedes the read of an array element. */
  public static void readElement(@Nullable Object array, int index) {
    element(array, index, Access.PLAIN_READ);
  }

  /** Precedes the write of an array element. */
  public static void writeElement(@Nullable Object array, int index) {
    element(array, index, Access.PLAIN_WRITE);
  }

  /** Precedes a call on an atomic variable, or on one element of an atomic array. */
  public static void atomic(@Nullable Object atomic, int index, int method) {
    ModelThread thread = ModelThread.current();
    Symbol symbol = symbol(thread, method);
    if (!resumes(thread) && isShared(thread, atomic, symbol.access())) {
      thread.await(
          new MemoryAccess(Shape.ATOMIC, requireNonNull(atomic), index, symbol.access(), symbol));
    }
  }

  /** Follows the creation of an atomic field updater. */
  public static void updater(Object updater, String field) {
    ModelThread.current().execution().objects().nameUpdater(updater, field);
  }

  /** Precedes a call on an atomic field updater, which is an access to the field itself. */
  public static void viaUpdater(@Nullable Object updater, @Nullable Object owner, int method) {
    ModelThread thread = ModelThread.current();
    Access access = symbol(thread, method).access();
    if (resumes(thread) || updater == null || !isShared(thread, owner, access)) {
      return;
    }
    Program program = thread.execution().program();
    String name = thread.execution().objects().fieldOf(updater);
    for (Field declared : program.layout(requireNonNull(owner).getClass()).fields) {
      if (declared.getName().equals(name) && Modifier.isVolatile(declared.getModifiers())) {
        String declarer = declared.getDeclaringClass().getName().replace('.', '/');
        int field = program.symbols().symbol(declarer, declared.getName(), Access.ACQUIRE);
        if (!access.isRead()) {
          noteWritten(thread, field);
        }
        thread.await(new MemoryAccess(Shape.FIELD, owner, field, access, symbol(thread, field)));
        return;
      }
    }
  }

  /** Precedes a call of the JDK for which {@link JdkCalls#begin} has found a step. */
  public static void call() {
    ModelThread thread = ModelThread.current();
    if (!resumes(thread)) {
      thread.await(requireNonNull(JdkCalls.planned));
    }
    if (!thread.unwinding) {
      JdkCalls.orderKeys(thread, (MemoryAccess) thread.pending);
    }
  }

  /** Tells whether threads write objects of this class, learning so from a write. */
  static boolean changes(ModelThread thread, Object object, Access access) {
    LearntFacts facts = thread.execution().facts();
    boolean written = facts.isWritten(object.getClass());
    if (!written && !access.isRead()) {
      facts.learnWritten(object.getClass());
      thread.execution().abandon();
    }
    return written;
  }

  private static void element(@Nullable Object array, int index, Access access) {
    ModelThread thread = ModelThread.current();
    if (!resumes(thread) && isShared(thread, array, access)) {
      Object shared = requireNonNull(array);
      if (changes(thread, shared, access) && index >= 0 && index < Array.getLength(shared)) {
        thread.await(new MemoryAccess(Shape.ELEMENT, shared, index, access, null));
      }
    }
  }

  private static void noteWritten(ModelThread thread, int field) {
    if (!thread.execution().facts().isWritten(field)) {
      thread.execution().facts().learnWritten(field);
      thread.execution().abandon();
    }
  }

  /** Ends the rewinding of a thread that was suspended in this very hook. */
  static boolean resumes(ModelThread thread) {
    boolean rewinding = thread.rewinding;
    thread.rewinding = false;
    return rewinding;
  }

  /** Notes an access, and tells whether another thread could be concerned by it. */
  static boolean isShared(ModelThread thread, @Nullable Object object, Access access) {
    return object != null
        && thread.index() >= 0
        && !thread.isFresh(object)
        && !thread.execution().isSettingUp();
  }

  private static Symbol symbol(ModelThread thread, int id) {
    return thread.execution().program().symbols().symbol(id);
  }
}
