package org.syncgrade.engine.code;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/** A local variable. Its type is {@code void} if its value can only be null. */
public record Local(int index, Type type) {
  /** Lays out locals of these types, from an index on. */
  public static List<Local> from(int first, List<Type> types) {
    List<Local> locals = new ArrayList<>();
    int index = first;
    for (Type type : types) {
      locals.add(new Local(index, type));
      index += type.getSize();
    }
    return locals;
  }

  public boolean isReference() {
    return type.getSort() >= Type.ARRAY;
  }

  public boolean isNumber() {
    return !isReference() && type.getSort() != Type.VOID;
  }
}
