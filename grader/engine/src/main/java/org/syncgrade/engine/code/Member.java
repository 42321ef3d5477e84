package org.syncgrade.engine.code;

import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A method or a field, as bytecode names it. */
public record Member(String owner, String name, String descriptor) {
  /** The methods of an array count as those of {@code Object}. */
  public static Member of(MethodInsnNode call) {
    return new Member(
        call.owner.startsWith("[") ? Platform.OBJECT : call.owner, call.name, call.desc);
  }

  public static Member of(FieldInsnNode field) {
    return new Member(field.owner, field.name, field.desc);
  }

  public Member in(String otherOwner) {
    return new Member(otherOwner, name, descriptor);
  }
}
