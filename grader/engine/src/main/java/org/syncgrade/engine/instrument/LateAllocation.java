package org.syncgrade.engine.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Moves each {@code new} to after its arguments. An object that is not yet constructed cannot be
 * saved in a frame, and evaluating the arguments may yield.
 */
final class LateAllocation {
  private LateAllocation() {}

  static void apply(MethodNode method) {
    InsnList code = method.instructions;
    Instructions.allocations(method)
        .forEach(
            (made, constructor) -> {
              AbstractInsnNode duplicate = made.getNext();
              if (duplicate.getOpcode() != Opcodes.DUP) {
                throw new IllegalStateException("an unusual allocation in " + method.name);
              }
              code.remove(made);
              code.remove(duplicate);
              InsnList late = new InsnList();
              late.add(made);
              late.add(duplicate);
              int local = method.maxLocals;
              for (Type argument : Type.getArgumentTypes(constructor.desc)) {
                late.insert(new VarInsnNode(argument.getOpcode(Opcodes.ISTORE), local));
                late.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), local));
                local += argument.getSize();
              }
              code.insertBefore(constructor, late);
            });
  }
}
