package org.syncgrade.engine.runtime;

import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the instances of one class keep their state: in the student's fields, and in the JDK. */
public final class Layout {
  /** What the nearest class that the student did not write contributes. */
  enum Base {
    NOTHING,
    /** Immutable, and the same as any equal value. */
    VALUE,
    ARRAY,
    MODEL,
    ATOMIC,
    COLLECTION,
    MAP,
    TEXT,
    /** State that cannot be read, such as a random generator's. */
    HIDDEN
  }

  final int id;
  final Base base;
  final SelfLocking locking;
  final Field[] fields;
  final int[] variables;

  Layout(Class<?> type, int id, Program program) {
    this.id = id;
    List<Field> own = new ArrayList<>();
    Class<?> level = type;
    for (; program.owns(level) && !level.isArray(); level = level.getSuperclass()) {
      declaredFields(level).stream()
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .forEach(own::add);
    }
    fields = own.toArray(Field[]::new);
    variables = own.stream().mapToInt(f -> program.symbols().variable(f.toString())).toArray();
    base = baseOf(level);
    locking = SelfLocking.ofClass(type);
  }

  /** Returns the instance fields that the student declared. */
  public List<Field> fields() {
    return List.of(fields);
  }

  /** Reads a field that {@link #fields()} or {@link Program#statics()} returned. */
  public static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + field, e);
    }
  }

  /** Returns the values in an atomic variable or array, or null if it is none. */
  public static @Nullable List<?> atomicValues(Object atomic) {
    if (atomic instanceof AtomicBoolean flag) {
      return List.of(flag.get());
    } else if (atomic instanceof Number number) {
      return List.of(number.longValue());
    } else if (atomic instanceof AtomicReference<?> reference) {
      return Collections.singletonList(reference.get());
    } else if (atomic instanceof AtomicIntegerArray array) {
      return elements(array.length(), array::get);
    } else if (atomic instanceof AtomicLongArray array) {
      return elements(array.length(), array::get);
    } else if (atomic instanceof AtomicReferenceArray<?> array) {
      return elements(array.length(), array::get);
    } else if (atomic instanceof AtomicStampedReference<?> pair) {
      return Arrays.asList(pair.getReference(), pair.getStamp());
    } else if (atomic instanceof AtomicMarkableReference<?> pair) {
      return Arrays.asList(pair.getReference(), pair.isMarked());
    }
    return null;
  }

  /** Returns the fields of a student's class, in an order that never changes. */
  static List<Field> declaredFields(Class<?> type) {
    Field[] declared = type.getDeclaredFields();
    Arrays.sort(declared, Comparator.comparing(Field::getName));
    Field.setAccessible(declared, true);
    return List.of(declared);
  }

  private static List<?> elements(int length, IntFunction<?> element) {
    Object[] values = new Object[length];
    for (int i = 0; i < length; i++) {
      values[i] = element.apply(i);
    }
    return Arrays.asList(values);
  }

  private static Base baseOf(Class<?> type) {
    if (type.isArray()) {
      return Base.ARRAY;
    } else if (Stateful.class.isAssignableFrom(type)) {
      return Base.MODEL;
    } else if (Modifier.isAbstract(type.getModifiers())
        || type.getName().contains("FieldUpdater")) {
      return Base.NOTHING;
    } else if (type.getPackageName().equals("java.util.concurrent.atomic")) {
      return Base.ATOMIC;
    } else if (Collection.class.isAssignableFrom(type)) {
      return Base.COLLECTION;
    } else if (Map.class.isAssignableFrom(type)) {
      return Base.MAP;
    } else if (Number.class.isAssignableFrom(type)
        || type.isRecord()
        || type.isEnum()
        || Set.of(String.class, Boolean.class, Character.class, Class.class).contains(type)
        || type.getPackageName().equals("java.time")) {
      return Base.VALUE;
    } else if (CharSequence.class.isAssignableFrom(type) || type == BitSet.class) {
      return Base.TEXT;
    }
    return Stream.of(RandomGenerator.class, Scanner.class, Reader.class, InputStream.class)
            .anyMatch(opaque -> opaque.isAssignableFrom(type))
        ? Base.HIDDEN
        : Base.NOTHING;
  }
}
