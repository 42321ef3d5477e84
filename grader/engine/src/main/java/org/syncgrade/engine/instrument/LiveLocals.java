package org.syncgrade.engine.instrument;

import java.util.Arrays;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.code.Instruction;

/** Finds the local variables whose values may still be read. The others are no part of a state. */
final class LiveLocals {
  private LiveLocals() {}

  /** Returns the locals that are live just before each instruction, by its index. */
  static BitSet[] of(MethodNode method) {
    InsnList code = method.instructions;
    BitSet[] live = new BitSet[code.size()];
    Arrays.setAll(live, index -> new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = code.size() - 1; i >= 0; i--) {
        BitSet before = new BitSet();
        Instruction.successors(code.get(i)).forEach(next -> before.or(live[code.indexOf(next)]));
        if (code.get(i) instanceof VarInsnNode local) {
          before.set(local.var, local.getOpcode() < Opcodes.ISTORE);
        } else if (code.get(i) instanceof IincInsnNode increment) {
          before.set(increment.var);
        }
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
          if (code.indexOf(block.start) <= i && i < code.indexOf(block.end)) {
            before.or(live[code.indexOf(block.handler)]);
          }
        }
        changed |= !before.equals(live[i]);
        live[i] = before;
      }
    }
    return live;
  }
}
