package org.syncgrade.engine.instrument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the local variables whose values may still be read. The others are no part of a state. */
final class LiveLocals {
  private LiveLocals() {}

  /** Returns the locals that are live just before each instruction, by its index. */
  static BitSet[] of(MethodNode method) {
    InsnList code = method.instructions;
    BitSet[] live = new BitSet[code.size() + 1];
    Arrays.setAll(live, index -> new BitSet());
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = code.size() - 1; i >= 0; i--) {
        AbstractInsnNode instruction = code.get(i);
        BitSet before = new BitSet();
        if (fallsThrough(instruction)) {
          before.or(live[i + 1]);
        }
        targets(instruction).forEach(target -> before.or(live[code.indexOf(target)]));
        if (instruction instanceof VarInsnNode local) {
          before.set(local.var, local.getOpcode() < Opcodes.ISTORE);
        } else if (instruction instanceof IincInsnNode increment) {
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

  private static boolean fallsThrough(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return opcode != Opcodes.GOTO
        && opcode != Opcodes.ATHROW
        && opcode != Opcodes.TABLESWITCH
        && opcode != Opcodes.LOOKUPSWITCH
        && !Instructions.isReturn(instruction);
  }

  private static Stream<LabelNode> targets(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return Stream.of(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return Stream.concat(Stream.of(table.dflt), table.labels.stream());
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream());
    }
    return Stream.empty();
  }
}
