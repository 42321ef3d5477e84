package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;

/**
 * A read or write of shared memory. The thread's own code makes the access, once it goes on.
 *
 * <p>Fields are told apart by their symbol's id, and elements by their index. A call of the JDK may
 * make several accesses in one step: the first leads to the others.
 */
public final class MemoryAccess extends Operation {
  /** The slot that stands for an entire object. */
  public static final int WHOLE = -1;

  /** The slot that stands for how many elements, or which keys, a collection has. */
  public static final int SIZE = -2;

  /** What is accessed. */
  public enum Shape {
    FIELD,
    ELEMENT,
    ATOMIC,
    /** An object of the JDK, or an array handed to the JDK. */
    CONTAINER
  }

  /** Whether the call goes through the target's keys. */
  boolean showsOrder;

  private final Shape shape;
  private final Object target;
  private final int slot;
  private final @Nullable Symbol symbol;
  private int end;
  private @Nullable Symbol handleMethod;
  private @Nullable Object expected;
  private @Nullable Field declared;
  private Access data;
  private List<Object> monitors = List.of();
  @Nullable MemoryAccess next;

  MemoryAccess(Shape shape, Object target, int slot, Access access, @Nullable Symbol symbol) {
    super(target, access, shape != Shape.CONTAINER);
    this.shape = shape;
    this.target = target;
    this.slot = slot;
    this.symbol = symbol;
    end = slot + 1;
    data = access;
  }

  /** Makes it a call's access up to a place, which does this to the data under these monitors. */
  MemoryAccess ofCall(int limit, Access toData, List<Object> locked) {
    end = slot < 0 ? slot + 1 : limit;
    data = toData;
    monitors = locked;
    return this;
  }

  /** Makes it the access of a field updater's or a {@code VarHandle}'s method. */
  MemoryAccess through(Symbol method, @Nullable Object expectedValue) {
    handleMethod = method;
    expected = expectedValue;
    return this;
  }

  /** Returns the method of an atomic variable or of a handle that makes it, if one does. */
  public @Nullable String atomicMethod() {
    Symbol method = shape == Shape.ATOMIC ? symbol : handleMethod;
    return method == null ? null : method.name();
  }

  /** Tells whether it would now only read, as a handle's compare-and-set does when it fails. */
  public boolean onlyReads(Program program) {
    if (handleMethod == null || !handleMethod.name().contains("ompareAnd")) {
      return data.isRead();
    }
    Object value = peek(program);
    boolean primitive =
        (shape == Shape.FIELD ? field(program).getType() : target.getClass().getComponentType())
            .isPrimitive();
    if (primitive && value instanceof Number has && expected instanceof Number wanted) {
      return has.longValue() != wanted.longValue() || has.doubleValue() != wanted.doubleValue();
    }
    return primitive ? !Objects.equals(value, expected) : value != expected;
  }

  /** A synchronized collection makes its callers wait while a program holds its monitor. */
  @Override
  public int ways(ModelThread thread) {
    return blocker(thread) == null ? 1 : 0;
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    for (int i = 0; i < monitors.size(); i++) {
      for (ModelThread other : thread.execution().threads()) {
        for (Holding lock : other.held) {
          if (lock.userObject() == monitors.get(i) && other != thread) {
            return other;
          }
        }
      }
    }
    return next == null ? null : next.blocker(thread);
  }

  @Override
  public Waiting waiting() {
    return Waiting.MONITOR;
  }

  /** Returns the next access of the same step. */
  public @Nullable MemoryAccess next() {
    return next;
  }

  /** Returns what it does to the target itself, which under a wrapper's lock is still plain. */
  public Access data() {
    return data;
  }

  /** Returns the objects whose monitors the JDK holds meanwhile. */
  public List<Object> monitors() {
    return monitors;
  }

  /** Returns the place after the last one that it concerns. */
  public int end() {
    return end;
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

  /** Tells whether it concerns one variable, which can be peeked at and poked. */
  public boolean isOfOneVariable() {
    if (shape != Shape.ATOMIC) {
      return shape != Shape.CONTAINER;
    }
    Object array = array();
    return array == null
        ? JdkClass.of(target).field("value") != null
        : slot >= 0 && slot < Array.getLength(array);
  }

  /** Returns the value of the variable. That of an {@code AtomicBoolean} is a number. */
  public @Nullable Object peek(Program program) {
    Object array = array();
    return array == null ? JdkClass.read(field(program), target) : Array.get(array, slot);
  }

  /** Gives the variable a value that {@link #peek} has returned. */
  public void poke(Program program, @Nullable Object value) {
    Object array = array();
    try {
      if (array == null) {
        field(program).set(target, value);
      } else {
        Array.set(array, slot, value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot write " + symbol, e);
    }
  }

  /** Tells whether making both accesses with nothing in between is a data race. */
  public boolean racesWith(MemoryAccess other) {
    return target == other.target
        && overlaps(other)
        && (data.isPlain() || other.data.isPlain())
        && !(data.isRead() && other.data.isRead());
  }

  /** Tells whether the JDK holds one and the same monitor for both. */
  public boolean sharesMonitorWith(MemoryAccess other) {
    return monitors.stream().anyMatch(mine -> other.monitors.stream().anyMatch(its -> its == mine));
  }

  private boolean overlaps(MemoryAccess other) {
    if (target.getClass().isArray() || (shape == Shape.CONTAINER && other.shape == shape)) {
      return slot == WHOLE || other.slot == WHOLE || (slot < other.end && other.slot < end);
    }
    return slot == other.slot && shape == other.shape;
  }

  private @Nullable Object array() {
    return shape == Shape.ATOMIC
        ? JdkClass.of(target).get(target, "array")
        : shape == Shape.ELEMENT ? target : null;
  }

  private Field field(Program program) {
    if (shape == Shape.ATOMIC) {
      return requireNonNull(JdkClass.of(target).field("value"));
    }
    if (declared == null) {
      declared =
          Layout.declaredFields(program.load(symbol().owner())).stream()
              .filter(f -> f.getName().equals(symbol().name()))
              .findAny()
              .orElseThrow();
    }
    return declared;
  }
}
