package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.BitSet;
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

  private static final ClassValue<Boolean> LOCKS_ITSELF =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          String name = type.getName();
          return name.startsWith("java.util.concurrent.")
              || name.startsWith("java.util.Collections$Synchronized")
              || name.equals("java.util.Vector")
              || name.equals("java.util.Hashtable")
              || (type.getSuperclass() != null && get(type.getSuperclass()));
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
    if (!resumes(strand) && strand.execution().knowledge().isWritten(field)) {
      if (isShared(strand, owner)) {
        Symbol symbol = symbol(strand, field);
        strand.await(
            new MemoryAccess(Shape.FIELD, requireNonNull(owner), field, symbol.access(), symbol));
      }
    }
  }

  /** Precedes the write of an instance field. */
  public static void write(@Nullable Object owner, int field) {
    Strand strand = Strand.current();
    if (!resumes(strand) && isShared(strand, owner)) {
      Knowledge knowledge = strand.execution().knowledge();
      if (!knowledge.isWritten(field)) {
        knowledge.learnWritten(field);
        strand.execution().abandon();
      }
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
    if (!resumes(strand) && isShared(strand, atomic)) {
      Symbol symbol = symbol(strand, method);
      strand.await(
          new MemoryAccess(Shape.ATOMIC, requireNonNull(atomic), index, symbol.access(), symbol));
    }
  }

  /** Precedes a JDK call that reads or writes its receiver or an argument as a whole. */
  public static void container(@Nullable Object object, int method) {
    Strand strand = Strand.current();
    if (object == null) {
      return;
    }
    ObjectFacts.View view = strand.execution().objects().view(object);
    Object container = view == null ? object : view.collection;
    Symbol symbol = symbol(strand, method);
    if (!resumes(strand) && isContainer(container) && isShared(strand, container)) {
      Access access = symbol.access();
      if (changes(strand, container, access)) {
        if (LOCKS_ITSELF.get(container.getClass())) {
          access = access.isRead() ? Access.ACQUIRE : Access.UPDATE;
        }
        strand.await(
            new MemoryAccess(Shape.CONTAINER, container, MemoryAccess.WHOLE, access, symbol));
      }
    }
    if (view != null && !strand.unwinding) {
      view.position += symbol.name().equals("next") ? 1 : symbol.name().equals("previous") ? -1 : 0;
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
    if (!resumes(strand) && isShared(strand, array)) {
      Object shared = requireNonNull(array);
      if (changes(strand, shared, access) && index >= 0 && index < Array.getLength(shared)) {
        strand.await(new MemoryAccess(Shape.ELEMENT, shared, index, access, null));
      }
    }
  }

  /** Ends the rewinding of a thread that was suspended in this very hook. */
  private static boolean resumes(Strand strand) {
    boolean rewinding = strand.rewinding;
    strand.rewinding = false;
    return rewinding;
  }

  private static boolean isShared(Strand strand, @Nullable Object object) {
    return object != null && strand.index() >= 0 && !strand.isFresh(object);
  }

  /** Tells whether threads write containers of this class, learning so from a write. */
  private static boolean changes(Strand strand, Object container, Access access) {
    Knowledge knowledge = strand.execution().knowledge();
    boolean written = knowledge.isWritten(container.getClass());
    if (!written && !access.isRead()) {
      knowledge.learnWritten(container.getClass());
      strand.execution().abandon();
    }
    return written;
  }

  /** A collection that the student wrote has yield points of its own, unless it extends one. */
  private static boolean isContainer(Object object) {
    Layout.Base base = Strand.current().execution().program().layout(object.getClass()).base;
    return base == Layout.Base.COLLECTION
        || base == Layout.Base.MAP
        || base == Layout.Base.ARRAY
        || object instanceof BitSet;
  }

  private static Symbol symbol(Strand strand, int id) {
    return strand.execution().program().symbols().symbol(id);
  }
}
