package org.syncgrade.engine.instrument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** How control moves through a method while nothing is thrown. Instructions go by position. */
final class Flow {
  private final InsnList code;

  Flow(MethodNode method) {
    code = method.instructions;
  }

  List<Integer> successors(int position) {
    AbstractInsnNode instruction = code.get(position);
    List<AbstractInsnNode> next = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      next.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      next.add(table.dflt);
      next.addAll(table.labels);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      next.add(lookup.dflt);
      next.addAll(lookup.labels);
    }
    int opcode = instruction.getOpcode();
    boolean fallsThrough =
        opcode != Opcodes.GOTO
            && opcode != Opcodes.ATHROW
            && (opcode < Opcodes.TABLESWITCH || opcode > Opcodes.RETURN);
    if (fallsThrough && instruction.getNext() != null) {
      next.add(instruction.getNext());
    }
    return next.stream().map(code::indexOf).toList();
  }

  /** Returns what can be reached from a position, going on only from those that are allowed. */
  BitSet reachable(int start, IntPredicate allowed) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int position = open.pop();
      if (!reached.get(position)) {
        reached.set(position);
        if (allowed.test(position)) {
          successors(position).forEach(open::push);
        }
      }
    }
    return reached;
  }

  /** Returns the instructions that run although nothing is thrown. */
  Stream<AbstractInsnNode> withoutHandlers() {
    return code.size() == 0
        ? Stream.empty()
        : reachable(0, position -> true).stream().mapToObj(code::get);
  }

  /** Returns the instruction before one, skipping labels and lines. */
  static @Nullable AbstractInsnNode before(AbstractInsnNode instruction) {
    AbstractInsnNode previous = instruction.getPrevious();
    while (previous != null && previous.getOpcode() < 0) {
      previous = previous.getPrevious();
    }
    return previous;
  }
}
