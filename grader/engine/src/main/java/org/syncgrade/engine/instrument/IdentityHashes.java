package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.model.JdkStubs;
import org.syncgrade.engine.model.PlainObject;

/** Gives objects hashes that repeat, so that a hash set iterates in the same order on every run. */
final class IdentityHashes {
  private static final String OBJECT = "java/lang/Object";
  private static final String TOKEN = Type.getInternalName(PlainObject.class);

  private IdentityHashes() {}

  static void fix(ClassNode type) {
    for (MethodNode method : type.methods) {
      Instructions.allocations(method)
          .forEach(
              (made, constructor) -> {
                if (made.desc.equals(OBJECT)) {
                  made.desc = TOKEN;
                  constructor.owner = TOKEN;
                }
              });
    }
    if (type.superName.equals(OBJECT)
        && !Modifier.isInterface(type.access)
        && type.methods.stream().noneMatch(m -> (m.name + m.desc).equals("hashCode()I"))) {
      MethodNode hashCode =
          new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "hashCode", "()I", null, null);
      GeneratorAdapter code =
          new GeneratorAdapter(hashCode, hashCode.access, hashCode.name, hashCode.desc);
      code.loadThis();
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(JdkStubs.class),
          "serial",
          "(Ljava/lang/Object;)I",
          false);
      code.returnValue();
      hashCode.maxLocals = 1;
      type.methods.add(hashCode);
    }
  }
}
