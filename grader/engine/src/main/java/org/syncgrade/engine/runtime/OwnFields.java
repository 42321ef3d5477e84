package org.syncgrade.engine.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.code.Platform;

/**
 * Stands for the methods of {@code Lookup} that a program may call, under the scheduler and on real
 * threads. They give handles only on fields that the program declares.
 *
 * <p>A program's look-ups all start in its own classes, and none of these moves one out of them.
 */
public final class OwnFields {
  private OwnFields() {}

  public static Lookup in(Lookup lookup, Class<?> type) {
    return isOwn(lookup, type) ? lookup.in(type) : lookup;
  }

  public static Lookup privateLookupIn(Class<?> type, Lookup lookup) throws IllegalAccessException {
    if (!isOwn(lookup, type)) {
      throw new IllegalAccessException(type.getName() + " is not a class of the program");
    }
    return MethodHandles.privateLookupIn(type, lookup);
  }

  public static VarHandle findVarHandle(Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
    requireOwn(lookup, owner, name, type);
    return lookup.findVarHandle(owner, name, type);
  }

  public static VarHandle findStaticVarHandle(
      Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
    requireOwn(lookup, owner, name, type);
    return lookup.findStaticVarHandle(owner, name, type);
  }

  /** Returns the field that a class has or inherits. As in the JVM, its type must match too. */
  static @Nullable Field resolve(Class<?> owner, String name, @Nullable Class<?> type) {
    for (Field field : owner.getDeclaredFields()) {
      if (field.getName().equals(name) && (type == null || field.getType() == type)) {
        return field;
      }
    }
    for (Class<?> contract : owner.getInterfaces()) {
      Field constant = resolve(contract, name, type);
      if (constant != null) {
        return constant;
      }
    }
    return owner.getSuperclass() == null ? null : resolve(owner.getSuperclass(), name, type);
  }

  /** What the JDK or a model declares differs between versions, so its absence is not told. */
  private static void requireOwn(Lookup lookup, Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
    boolean own = isOwn(lookup, owner);
    Field field = own ? resolve(owner, name, type) : null;
    if (own && field == null) {
      throw new NoSuchFieldException("no such field: " + owner.getName() + '.' + name);
    } else if (field == null || field.isSynthetic() || !isOwn(lookup, field.getDeclaringClass())) {
      throw new IllegalAccessException(name + " is not a field that the program declares");
    }
  }

  /** The library is loaded together with the program, but is no part of it. */
  private static boolean isOwn(Lookup lookup, Class<?> type) {
    String name = type.getName().replace('.', '/');
    return type.getClassLoader() == lookup.lookupClass().getClassLoader()
        && !Platform.reserves(name)
        && !name.equals(Program.STATICS);
  }
}
