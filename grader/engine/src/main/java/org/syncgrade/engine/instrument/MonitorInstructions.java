package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.syncgrade.engine.audit.SourceLine;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.model.Monitors;

/** Replaces {@code synchronized} methods and blocks by calls of the model. */
final class MonitorInstructions {
  private MonitorInstructions() {}

  static void replace(ClassNode type) {
    for (MethodNode method : type.methods) {
      boolean locks = Modifier.isSynchronized(method.access) && method.instructions.size() > 0;
      for (Instruction<InsnNode> at : Instruction.in(type, method, InsnNode.class)) {
        if (at.opcode() == Opcodes.MONITORENTER || at.opcode() == Opcodes.MONITOREXIT) {
          at.replace().call(Monitors.class, at.opcode() == Opcodes.MONITORENTER ? "enter" : "exit");
        } else if (locks && at.isReturn()) {
          onOwnMonitor("exit", type, at.before());
        }
      }
      if (locks) {
        method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        Assembler entry = Assembler.atStart(method).line(SourceLine.of(type, method).line());
        onOwnMonitor("enter", type, entry).add(start);
        onOwnMonitor("exit", type, Assembler.atEnd(method).add(handler)).op(Opcodes.ATHROW);
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
      }
    }
  }

  private static Assembler onOwnMonitor(String action, ClassNode type, Assembler code) {
    return Modifier.isStatic(code.method().access)
        ? code.push(Type.getObjectType(type.name)).call(Monitors.class, action)
        : code.loadThis().call(Monitors.class, action);
  }
}
