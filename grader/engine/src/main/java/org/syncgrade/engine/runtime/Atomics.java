package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.Contents;

/** Peeks at and pokes the atomic variable, or the element, that an access concerns. */
public final class Atomics {
  private Atomics() {}

  /** Tells whether it exists. An index may be out of bounds. */
  public static boolean isVariable(MemoryAccess access) {
    Object atomic = access.target();
    int length =
        atomic instanceof AtomicIntegerArray ints
            ? ints.length()
            : atomic instanceof AtomicLongArray longs
                ? longs.length()
                : atomic instanceof AtomicReferenceArray<?> items ? items.length() : -1;
    return length < 0
        ? atomic instanceof AtomicBoolean
            || atomic instanceof AtomicInteger
            || atomic instanceof AtomicLong
            || atomic instanceof AtomicReference<?>
        : access.slot() >= 0 && access.slot() < length;
  }

  /** Returns its value. */
  public static @Nullable Object get(MemoryAccess access) {
    Object atomic = access.target();
    if (atomic instanceof AtomicInteger number) {
      return number.get();
    } else if (atomic instanceof AtomicLong number) {
      return number.get();
    }
    return requireNonNull(Contents.atomicValues(atomic)).get(Math.max(0, access.slot()));
  }

  /** Gives it a value that {@link #get} has returned. */
  @SuppressWarnings("unchecked")
  public static void set(MemoryAccess access, @Nullable Object value) {
    Object atomic = access.target();
    if (atomic instanceof AtomicReference<?>) {
      ((AtomicReference<@Nullable Object>) atomic).set(value);
    } else if (atomic instanceof AtomicReferenceArray<?>) {
      ((AtomicReferenceArray<@Nullable Object>) atomic).set(access.slot(), value);
    } else if (atomic instanceof AtomicBoolean flag) {
      flag.set((Boolean) requireNonNull(value));
    } else if (atomic instanceof AtomicInteger number) {
      number.set((Integer) requireNonNull(value));
    } else if (atomic instanceof AtomicLong number) {
      number.set((Long) requireNonNull(value));
    } else if (atomic instanceof AtomicIntegerArray array) {
      array.set(access.slot(), (Integer) requireNonNull(value));
    } else {
      ((AtomicLongArray) atomic).set(access.slot(), (Long) requireNonNull(value));
    }
  }
}
