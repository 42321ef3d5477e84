package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.model.Monitors;

/** Replaces {@code synchronized} methods and blocks by calls of the model. */
final class MonitorInstructions {
  private MonitorInstructions() {}

  static void replace(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction.getOpcode() == Opcodes.MONITORENTER) {
          method.instructions.set(instruction, call("enter"));
        } else if (instruction.getOpcode() == Opcodes.MONITOREXIT) {
          method.instructions.set(instruction, call("exit"));
        }
      }
      if (Modifier.isSynchronized(method.access) && method.instructions.size() > 0) {
        method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        wrap(type, method);
      }
    }
  }

  private static void wrap(ClassNode type, MethodNode method) {
    Supplier<AbstractInsnNode> monitor =
        () ->
            Modifier.isStatic(method.access)
                ? new LdcInsnNode(Type.getObjectType(type.name))
                : new VarInsnNode(Opcodes.ALOAD, 0);
    InsnList code = method.instructions;
    InsnList entry = new InsnList();
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LineNumberNode first && entry.size() == 0) {
        LabelNode label = new LabelNode();
        entry.add(label);
        entry.add(new LineNumberNode(first.line, label));
      } else if (Instructions.isReturn(instruction)) {
        code.insertBefore(instruction, monitor.get());
        code.insertBefore(instruction, call("exit"));
      }
    }
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    entry.add(monitor.get());
    entry.add(call("enter"));
    entry.add(start);
    code.insert(entry);
    code.add(handler);
    code.add(monitor.get());
    code.add(call("exit"));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }

  private static MethodInsnNode call(String name) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, Type.getInternalName(Monitors.class), name, "(Ljava/lang/Object;)V");
  }
}
