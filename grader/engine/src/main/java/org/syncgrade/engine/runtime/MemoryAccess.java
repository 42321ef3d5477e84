package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A read or write of shared memory. The thread's own code makes the access, once it goes on.
 *
 * <p>Fields are told apart by their symbol's id, and elements by their index.
 */
public final class MemoryAccess extends Operation {
  /** The slot that stands for an entire object or array. */
  public static final int WHOLE = -1;

  /** What is accessed. */
  public enum Shape {
    FIELD,
    ELEMENT,
    ATOMIC,
    /** A collection, or an array handed to the JDK. */
    CONTAINER
  }

  private final Shape shape;
  private final Object target;
  private final int slot;
  private final int end;
  private final Access access;
  private final @Nullable Symbol symbol;

  MemoryAccess(Shape shape, Object target, int slot, Access access, @Nullable Symbol symbol) {
    this(shape, target, slot, slot + 1, access, symbol);
  }

  private MemoryAccess(
      Shape shape, Object target, int slot, int end, Access access, @Nullable Symbol symbol) {
    super(target, access, access.isPlain() || shape != Shape.CONTAINER);
    this.end = end;
    this.shape = shape;
    this.target = target;
    this.slot = slot;
    this.access = access;
    this.symbol = symbol;
  }

  static MemoryAccess ofContainer(Object container, SelfLocking locking, Symbol method) {
    Access access = method.access();
    if (locking != SelfLocking.NO) {
      access = access.isRead() ? Access.ACQUIRE : Access.UPDATE;
    }
    return new MemoryAccess(Shape.CONTAINER, container, WHOLE, access, method);
  }

  static MemoryAccess ofPart(Object container, int from, int to, Symbol method) {
    return new MemoryAccess(Shape.CONTAINER, container, from, to, method.access(), method);
  }

  /** A synchronized collection makes its callers wait while a program holds its monitor. */
  @Override
  public int ways(ModelThread thread) {
    return certain || blocker(thread) == null ? 1 : 0;
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    if (shape == Shape.CONTAINER && SelfLocking.of(target) == SelfLocking.BY_MONITOR) {
      for (ModelThread other : thread.execution().threads()) {
        for (Holding lock : other.held) {
          if (lock.userObject() == target && other != thread) {
            return other;
          }
        }
      }
    }
    return null;
  }

  @Override
  public Waiting waiting() {
    return Waiting.MONITOR;
  }

  /** Returns the place after the last one that it concerns. */
  public int end() {
    return target.getClass().isArray() && shape == Shape.CONTAINER
        ? Math.min(Array.getLength(target), slot == WHOLE ? Integer.MAX_VALUE : end)
        : end;
  }

  /** Returns what is accessed. */
  public Shape shape() {
    return shape;
  }

  /** Returns the object, which for a static field is its {@link Symbol}. */
  @Override
  public Object target() {
    return target;
  }

  /** Returns the place within the target. */
  public int slot() {
    return slot;
  }

  /** Returns the field or the method. An element has neither. */
  public Symbol symbol() {
    return requireNonNull(symbol);
  }

  /** Tells whether it concerns a field or an element, which can be peeked at and poked. */
  public boolean isOfOneVariable() {
    return shape == Shape.FIELD || shape == Shape.ELEMENT;
  }

  /** Returns the value of the field or element. */
  public @Nullable Object peek(Program program) {
    return shape == Shape.FIELD ? Layout.read(field(program), target) : Array.get(target, slot);
  }

  /** Sets the field or element. */
  public void poke(Program program, @Nullable Object value) {
    if (shape == Shape.ELEMENT) {
      Array.set(target, slot, value);
      return;
    }
    try {
      field(program).set(target, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot write " + symbol, e);
    }
  }

  /** Tells whether making both accesses with nothing in between is a data race. */
  public boolean racesWith(MemoryAccess other) {
    return target == other.target
        && overlaps(other)
        && (access.isPlain() || other.access.isPlain())
        && !(access.isRead() && other.access.isRead());
  }

  private boolean overlaps(MemoryAccess other) {
    if (target.getClass().isArray()) {
      return Math.max(0, Math.max(slot, other.slot)) < Math.min(end(), other.end());
    }
    if (shape == Shape.CONTAINER
        && other.shape == shape
        && (slot == WHOLE) != (other.slot == WHOLE)) {
      // Replacing an element of a list leaves its size alone.
      return !Set.of("size", "isEmpty").contains((slot == WHOLE ? this : other).symbol().name());
    }
    return slot == other.slot && shape == other.shape;
  }

  private Field field(Program program) {
    return Layout.declaredFields(program.load(symbol().owner())).stream()
        .filter(field -> field.getName().equals(symbol().name()))
        .findFirst()
        .orElseThrow();
  }
}
