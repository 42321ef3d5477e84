package org.syncgrade.engine.runtime;

import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The JDK classes that synchronize by themselves. */
enum SelfLocking {
  NO,
  /** By the object's own monitor, which a program may hold too. */
  BY_MONITOR,
  /** By means that a program cannot reach. */
  INSIDE;

  private static final ClassValue<SelfLocking> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected SelfLocking computeValue(Class<?> type) {
          String name = type.getName();
          if (name.startsWith("java.util.concurrent.") || name.equals("java.util.Properties")) {
            return INSIDE;
          }
          if (name.startsWith("java.util.Collections$Synchronized")
              || Set.of("java.util.Vector", "java.util.Hashtable", "java.lang.StringBuffer")
                  .contains(name)) {
            return BY_MONITOR;
          }
          return type.getSuperclass() == null ? NO : get(type.getSuperclass());
        }
      };

  static SelfLocking of(Object object) {
    return ofClass(object.getClass());
  }

  static SelfLocking ofClass(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Tells whether a method of this object may call back while it holds a real lock. */
  static boolean locksAround(Object object, String method) {
    SelfLocking locking = of(object);
    return locking == BY_MONITOR
        || object instanceof java.io.Writer
        || (locking == INSIDE && !method.startsWith("forEach") && !(object instanceof TimeUnit));
  }
}
