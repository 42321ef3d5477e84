package org.syncgrade.engine.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.model.JavaThread;

/** Makes each thread that a program creates a {@link JavaThread}. */
final class ProgramThreads {
  static final String THREAD = "java/lang/Thread";
  static final String MODEL = Type.getInternalName(JavaThread.class);

  private ProgramThreads() {}

  static void substitute(ClassNode type) {
    if (type.superName.equals(THREAD)) {
      type.superName = MODEL;
    }
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof TypeInsnNode made
            && made.getOpcode() == Opcodes.NEW
            && made.desc.equals(THREAD)) {
          made.desc = MODEL;
        } else if (instruction instanceof MethodInsnNode call
            && call.getOpcode() == Opcodes.INVOKESPECIAL
            && call.owner.equals(THREAD)) {
          call.owner = MODEL;
        }
      }
    }
  }
}
