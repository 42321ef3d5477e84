package org.syncgrade.engine.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Small facts about bytecode. */
final class Instructions {
  private Instructions() {}

  /** Returns the opcode that pushes a type's default value, or does nothing for {@code void}. */
  static int zero(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> Opcodes.NOP;
      case Type.LONG -> Opcodes.LCONST_0;
      case Type.FLOAT -> Opcodes.FCONST_0;
      case Type.DOUBLE -> Opcodes.DCONST_0;
      case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
      default -> Opcodes.ICONST_0;
    };
  }

  static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }

  /** Pairs each {@code new} with the call of its constructor. The compiler nests them properly. */
  static Map<TypeInsnNode, MethodInsnNode> allocations(MethodNode method) {
    Map<TypeInsnNode, MethodInsnNode> pairs = new LinkedHashMap<>();
    Deque<TypeInsnNode> open = new ArrayDeque<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
        open.push(made);
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && !open.isEmpty()) {
        pairs.put(open.pop(), call);
      }
    }
    return pairs;
  }
}
