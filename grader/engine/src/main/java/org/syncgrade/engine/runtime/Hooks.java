package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.MemoryAccess.Shape;
import org.syncgrade.engine.trace.Message;

/** What rewritten code calls at its yield points, in a controlled execution. */
public final class Hooks {
  /** Only one thread runs at a time, and handing over orders memory. */
  static @Nullable Strand current;

  /** The step that interrupts a long loop without yield points. */
  private static final Operation LONG_LOOP =
      new Operation() {
        @Override
        public Message describe(Function<Object, String> names) {
          return Message.of("trace.loop");
        }
      };

  private Hooks() {}

  /** Starts a method that has calls in it. */
  public static Frame enter(String method, int savedVariables) {
    return Strand.current().enter(method, savedVariables);
  }

  /** Precedes a backward jump. */
  public static void lap() {
    Strand.current().await(LONG_LOOP);
  }

  /** Follows the creation of an object or array. */
  public static void allocated(Object object) {
    Strand strand = Strand.current();
    strand.allocated(object);
    if (object.getClass().isArray()) {
      strand.spend(Array.getLength(object));
    }
  }

  /** Precedes the read of an instance field. */
  public static void read(@Nullable Object owner, int field) {
    Strand strand = Strand.current();
    if (!resumes(strand)
        && isShared(strand, owner, Access.PLAIN_READ)
        && strand.execution().knowledge().isWritten(field)) {
      Symbol symbol = symbol(strand, field);
      strand.await(
          new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, symbol.access(), symbol));
    }
  }

  /** Precedes the write of an instance field. */
  public static void write(@Nullable Object owner, int field) {
    Strand strand = Strand.current();
    if (!resumes(strand) && isShared(strand, owner, Access.PLAIN_WRITE)) {
      noteWritten(strand, field);
      Symbol symbol = symbol(strand, field);
      Access access = symbol.access().isPlain() ? Access.PLAIN_WRITE : Access.RELEASE;
      strand.await(new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, access, symbol));
    }
  }

  /** Precedes the read of a static field. */
  public static void readStatic(int field) {
    read(symbol(Strand.current(), field), field);
  }

  /** Precedes the write of a static field. */
  public static void writeStatic(int field) {
    write(symbol(Strand.current(), field), field);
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
    Strand strand = Strand.current();
    Symbol symbol = symbol(strand, method);
    if (!resumes(strand)
        && isShared(
            strand,
            atomic,
            symbol.access(),
            strand.execution().program().isWhole() && symbol.isAttempt())) {
      strand.await(
          new MemoryAccess(Shape.ATOMIC, requireNonNull(atomic), index, symbol.access(), symbol));
    }
  }

  /** Follows the creation of an atomic field updater. */
  public static void updater(Object updater, String field) {
    Strand.current().execution().objects().nameUpdater(updater, field);
  }

  /** Precedes a call on an atomic field updater, which is an access to the field itself. */
  public static void viaUpdater(@Nullable Object updater, @Nullable Object owner, int method) {
    Strand strand = Strand.current();
    Access access = symbol(strand, method).access();
    if (resumes(strand) || updater == null || !isShared(strand, owner, access)) {
      return;
    }
    Program program = strand.execution().program();
    String name = strand.execution().objects().fieldOf(updater);
    for (Field declared : program.layout(requireNonNull(owner).getClass()).fields) {
      if (declared.getName().equals(name) && Modifier.isVolatile(declared.getModifiers())) {
        String declarer = declared.getDeclaringClass().getName().replace('.', '/');
        int field = program.symbols().symbol(declarer, declared.getName(), Access.ACQUIRE);
        if (!access.isRead()) {
          noteWritten(strand, field);
        }
        strand.await(new MemoryAccess(Shape.FIELD, owner, field, access, symbol(strand, field)));
        return;
      }
    }
  }

  /** Precedes a JDK call that reads or writes its receiver or an argument as a whole. */
  public static void container(@Nullable Object object, int method) {
    part(object, MemoryAccess.WHOLE, MemoryAccess.WHOLE, method);
  }

  /** Precedes a JDK call that reads or writes a range of an array or list. */
  public static void part(@Nullable Object object, int from, int to, int method) {
    if (object != null) {
      Strand strand = Strand.current();
      Containers.access(strand, object, symbol(strand, method), from, to);
    }
  }

  /** Precedes a JDK call that turns an object into text. */
  public static void printed(@Nullable Object object) {
    if (object instanceof Collection || object instanceof Map) {
      Containers.print(Strand.current(), object);
    }
  }

  /** Follows a call that returned an iterator or another view of a collection. */
  public static void view(@Nullable Object view, @Nullable Object source) {
    if (view != null && source != null && view != source) {
      Execution execution = Strand.current().execution();
      if (!execution.program().owns(view.getClass())) {
        execution.objects().addView(view, source);
      }
    }
  }

  private static void element(@Nullable Object array, int index, Access access) {
    Strand strand = Strand.current();
    if (!resumes(strand) && isShared(strand, array, access)) {
      Object shared = requireNonNull(array);
      if (Containers.changes(strand, shared, access)
          && index >= 0
          && index < Array.getLength(shared)) {
        strand.await(new MemoryAccess(Shape.ELEMENT, shared, index, access, null));
      }
    }
  }

  private static void noteWritten(Strand strand, int field) {
    Knowledge knowledge = strand.execution().knowledge();
    if (!knowledge.isWritten(field)) {
      knowledge.learnWritten(field);
      strand.execution().abandon();
    }
  }

  /** Ends the rewinding of a thread that was suspended in this very hook. */
  static boolean resumes(Strand strand) {
    boolean rewinding = strand.rewinding;
    strand.rewinding = false;
    return rewinding;
  }

  /** Notes an access, and tells whether another thread could be concerned by it. */
  static boolean isShared(Strand strand, @Nullable Object object, Access access) {
    return isShared(strand, object, access, false);
  }

  private static boolean isShared(
      Strand strand, @Nullable Object object, Access access, boolean attempt) {
    if (object == null || strand.index() < 0 || strand.isFresh(object)) {
      return false;
    }
    Execution execution = strand.execution();
    if (!execution.program().isWhole()) {
      return true;
    }
    if (access.isRead()) {
      strand.activity.looked();
    } else {
      strand.activity.changed();
      strand.activity.updates += attempt ? 0 : 1;
    }
    return execution.strands().size() > 1 && strand.initialisers == 0;
  }

  private static Symbol symbol(Strand strand, int id) {
    return strand.execution().program().symbols().symbol(id);
  }
}
