package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.model.JdkStubs;
import org.syncgrade.engine.model.PlainObject;

/** Gives objects hashes that repeat, so that a hash set iterates in the same order on every run. */
final class IdentityHashes {
  private IdentityHashes() {}

  static void fix(ClassNode type) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(List.of(type))) {
      if (at.allocation() != null && at.node().owner.equals(Platform.OBJECT)) {
        at.node().owner = Type.getInternalName(PlainObject.class);
        at.allocation().desc = at.node().owner;
      }
    }
    if (type.superName.equals(Platform.OBJECT)
        && !Modifier.isInterface(type.access)
        && type.methods.stream().noneMatch(m -> (m.name + m.desc).equals("hashCode()I"))) {
      int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;
      Assembler code = Assembler.newMethod(type, access, "hashCode", "()I");
      code.loadThis().call(JdkStubs.class, "serial").op(Opcodes.IRETURN);
    }
  }
}
