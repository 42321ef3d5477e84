package org.syncgrade.engine.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** The field behind a field updater or a {@code VarHandle}. */
record HandledField(Field field, Symbol symbol) {
  /** Returns the target of an access with this first operand, or null if the call will throw. */
  @Nullable Object targetOf(@Nullable Object operand) {
    if (Modifier.isStatic(field.getModifiers())) {
      return symbol;
    }
    return field.getDeclaringClass().isInstance(operand) ? operand : null;
  }
}
