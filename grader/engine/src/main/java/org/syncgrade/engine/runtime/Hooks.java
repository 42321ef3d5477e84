package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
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
        && isShared(thread, owner)
        && thread.execution().facts().isWritten(field)) {
      Symbol symbol = symbol(thread, field);
      thread.await(
          new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, symbol.access(), symbol));
    }
  }

  /** Precedes the write of an instance field. */
  public static void write(@Nullable Object owner, int field) {
    ModelThread thread = ModelThread.current();
    if (!resumes(thread) && isShared(thread, owner)) {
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
    if (!resumes(thread) && isShared(thread, atomic)) {
      thread.await(
          new MemoryAccess(Shape.ATOMIC, requireNonNull(atomic), index, symbol.access(), symbol));
    }
  }

  /** Follows the creation of an atomic field updater, or of a {@code VarHandle} on a field. */
  public static void handle(Object handle, Class<?> owner, String name) {
    Execution execution = ModelThread.current().execution();
    Class<?> type = handle instanceof VarHandle typed ? typed.varType() : null;
    Field field = requireNonNull(OwnFields.resolve(owner, name, type));
    Symbols symbols = execution.program().symbols();
    int id =
        symbols.field(Type.getInternalName(field.getDeclaringClass()), name, field.getModifiers());
    execution.objects().addHandle(handle, new HandledField(field, symbols.symbol(id)));
  }

  /**
   * Precedes a call on a field updater or a {@code VarHandle}, which is an access to the field or
   * the element itself.
   *
   * @param owner the first argument
   * @param index the second
   * @param expected what a compare-and-set expects
   */
  public static void viaHandle(
      @Nullable Object handle,
      @Nullable Object owner,
      @Nullable Object index,
      @Nullable Object expected,
      int method) {
    ModelThread thread = ModelThread.current();
    if (resumes(thread) || handle == null) {
      return;
    }
    Symbol called = symbol(thread, method);
    Access access = called.access();
    HandledField handled = thread.execution().objects().fieldOf(handle);
    MemoryAccess step = null;
    if (handled != null && isShared(thread, handled.targetOf(owner))) {
      Symbol field = handled.symbol();
      if (!access.isRead()) {
        noteWritten(thread, field.id());
      }
      step =
          new MemoryAccess(
              Shape.FIELD, requireNonNull(handled.targetOf(owner)), field.id(), access, field);
    } else if (handled == null && owner != null && owner.getClass().isArray()) {
      int at =
          index instanceof Character letter
              ? letter
              : index instanceof Number n ? n.intValue() : -1;
      step = stepOfElement(thread, owner, at, access);
    }
    if (step != null) {
      thread.await(step.through(called, expected));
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
    MemoryAccess step =
        resumes(thread) || array == null ? null : stepOfElement(thread, array, index, access);
    if (step != null) {
      thread.await(step);
    }
  }

  private static @Nullable MemoryAccess stepOfElement(
      ModelThread thread, Object array, int index, Access access) {
    boolean yields =
        isShared(thread, array)
            && changes(thread, array, access)
            && index >= 0
            && index < Array.getLength(array);
    return yields ? new MemoryAccess(Shape.ELEMENT, array, index, access, null) : null;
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

  /** Tells whether another thread could be concerned by an access to an object. */
  static boolean isShared(ModelThread thread, @Nullable Object object) {
    return object != null
        && thread.index() >= 0
        && !thread.isFresh(object)
        && !thread.execution().isSettingUp();
  }

  private static Symbol symbol(ModelThread thread, int id) {
    return thread.execution().program().symbols().symbol(id);
  }
}
