package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JDK's view of an enum current when each execution makes the constants anew.
 *
 * <p>{@code EnumSet}, {@code EnumMap} and {@code getEnumConstants} keep the array that {@code
 * values()} first gave them. So they are given one that is refilled.
 */
public final class EnumConstants {
  private static final ClassValue<AtomicReference<Object @Nullable []>> KEPT =
      new ClassValue<>() {
        @Override
        protected AtomicReference<Object @Nullable []> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private EnumConstants() {}

  /** Follows the making of an enum's constants. */
  public static void renew(Object[] constants, Class<?> type) {
    KEPT.get(type).compareAndSet(null, constants.clone());
    System.arraycopy(constants, 0, kept(type), 0, constants.length);
  }

  /** Returns the array that the JDK may keep. */
  public static Object[] kept(Class<?> type) {
    return requireNonNull(KEPT.get(type).get());
  }

  /** Stands for {@code Enum.valueOf}, whose table of names cannot be refilled. */
  @SuppressWarnings("EnumOrdinal") // It is the same enum, in another execution.
  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    return type.getEnumConstants()[Enum.valueOf(type, name).ordinal()];
  }
}
