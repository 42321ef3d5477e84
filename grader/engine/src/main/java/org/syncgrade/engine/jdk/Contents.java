package org.syncgrade.engine.jdk;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the state of the JDK's objects for a fingerprint. It runs none of a student's code. */
public final class Contents {
  /** Where the state goes. */
  public interface Sink {
    /** Adds a number that always counts. */
    void add(long number);

    /** Adds a number that may grow without end. */
    void addCount(long count);

    /** Adds a text. */
    void addText(CharSequence text);

    /** Adds an object, and all that it leads to. */
    void addObject(@Nullable Object object);

    /** Adds how many elements follow, and returns how many of them it wants. */
    int addSize(int size, boolean grows);

    /** Stands for an object that cannot be read. */
    void addHistory(Object object);

    /** Returns a number for a key that is hashed by identity, the same on each run. */
    int serial(Object key);
  }

  private Contents() {}

  /** Adds what the JDK keeps of an object. */
  public static void add(Object object, JdkClass type, Sink sink) {
    // A subclass may have overridden the methods that would be asked.
    boolean subclass = !type.isArray && !JdkClass.isJdk(object.getClass());
    switch (type.state) {
      case NONE -> {}
      case HISTORY -> sink.addHistory(object);
      case FIELDS -> addFields(object, type, sink);
      case TEXT -> {
        if (object instanceof Enum<?> constant) {
          sink.add(constant.name().hashCode());
        } else if (!subclass) {
          sink.addText(object instanceof Date date ? "" + date.toInstant() : object.toString());
        } else if (type.sharing != JdkClass.Sharing.IMMUTABLE) {
          sink.addHistory(object);
        }
      }
      case ELEMENTS -> {
        if (subclass) {
          addFields(object, type, sink);
        } else if (type.sharing == JdkClass.Sharing.ATOMIC) {
          requireNonNull(atomicValues(object)).forEach(sink::addObject);
        } else {
          addElements(object, type, sink);
        }
      }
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

  private static List<?> elements(int length, IntFunction<?> element) {
    Object[] values = new Object[length];
    Arrays.setAll(values, element);
    return Arrays.asList(values);
  }

  private static void addFields(Object object, JdkClass type, Sink sink) {
    for (Field field : type.hashed) {
      sink.addObject(JdkClass.read(field, object));
    }
    if (type.behind.length > 0) {
      // The count of changes only grows. What matters is whether the view has missed one.
      int expected =
          Math.max(type.number(object, "expectedModCount"), type.number(object, "modCount"));
      if (expected >= 0) {
        Region whole = new Region(object, 0, Region.ALL);
        sink.add(expected == whole.type.number(whole.target, "modCount") ? 1 : 0);
      }
    }
  }

  private static void addElements(Object object, JdkClass type, Sink sink) {
    for (Field setting : type.settings) {
      sink.addObject(JdkClass.read(setting, object));
    }
    if (object instanceof Collection<?> items) {
      if (sink.addSize(items.size(), true) > 0) {
        items.forEach(sink::addObject);
      }
    } else if (object instanceof Map<?, ?> map) {
      if (sink.addSize(map.size(), true) > 0) {
        addEntries(map, type, sink);
      }
    } else {
      addArray(object, sink.addSize(Array.getLength(object), false), sink);
    }
  }

  private static void addEntries(Map<?, ?> map, JdkClass type, Sink sink) {
    if (!(map instanceof LinkedHashMap)
        && !HashOrder.isByIdentity(map)
        && type.get(map, "table") instanceof Object[] table) {
      sink.add(table.length); // It decides where the next key goes.
    }
    for (Map.Entry<?, ?> entry : HashOrder.entries(map, sink::serial)) {
      sink.addObject(entry.getKey());
      sink.addObject(entry.getValue());
    }
  }

  private static void addArray(Object array, int length, Sink sink) {
    for (int i = 0; i < length; i++) {
      if (array instanceof Object[] items) {
        sink.addObject(items[i]);
      } else if (array instanceof int[] numbers) {
        sink.addCount(numbers[i]);
      } else if (array instanceof boolean[] flags) {
        sink.add(flags[i] ? 1 : 0);
      } else if (array instanceof double[] || array instanceof float[]) {
        sink.addCount(Double.doubleToRawLongBits(Array.getDouble(array, i)));
      } else {
        sink.addCount(array instanceof byte[] bytes ? bytes[i] : Array.getLong(array, i));
      }
    }
  }
}
