package org.syncgrade.engine.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.runtime.ProgramHooks;

/** Shows {@link ProgramHooks} the values that a whole program branches on, or carries along. */
final class DecisionHooks {
  private int branches;

  void inject(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        inject(method, instruction);
      }
    }
  }

  private void inject(MethodNode method, AbstractInsnNode instruction) {
    InsnList code = method.instructions;
    int opcode = instruction.getOpcode();
    if ((opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE)
        || opcode == Opcodes.TABLESWITCH
        || opcode == Opcodes.LOOKUPSWITCH) {
      code.insertBefore(instruction, hook(Opcodes.DUP, "decide", "(II)V"));
    } else if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ICMPLE) {
      code.insertBefore(instruction, hook(Opcodes.DUP2, "decide", "(III)V"));
    } else if (opcode == Opcodes.ASTORE || storesReference(instruction)) {
      InsnList call = hook(Opcodes.DUP, "carry", "(Ljava/lang/Object;ILjava/lang/String;)V");
      call.insertBefore(call.getLast(), new LdcInsnNode(localDeclaredBy(instruction, method)));
      code.insertBefore(instruction, call);
    } else if (opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG) {
      int ifUnordered =
          opcode == Opcodes.FCMPL || opcode == Opcodes.DCMPL ? Opcodes.ICONST_M1 : Opcodes.ICONST_1;
      code.insertBefore(
          instruction,
          opcode == Opcodes.LCMP
              ? hook(Opcodes.NOP, "compare", "(JJI)I")
              : hook(ifUnordered, "compare", opcode < Opcodes.DCMPL ? "(FFII)I" : "(DDII)I"));
      code.remove(instruction);
    }
  }

  /** Returns the name of the local variable whose scope begins after a store, or an empty text. */
  private static String localDeclaredBy(AbstractInsnNode store, MethodNode method) {
    if (store instanceof VarInsnNode variable && method.localVariables != null) {
      for (LocalVariableNode local : method.localVariables) {
        if (local.index == variable.var && local.start == store.getNext()) {
          return local.name;
        }
      }
    }
    return "";
  }

  private static boolean storesReference(AbstractInsnNode instruction) {
    return instruction instanceof FieldInsnNode field
        && (field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC)
        && field.desc.length() > 1;
  }

  private InsnList hook(int first, String name, String descriptor) {
    InsnList call = new InsnList();
    call.add(new InsnNode(first));
    call.add(new LdcInsnNode(branches++));
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, Type.getInternalName(ProgramHooks.class), name, descriptor));
    return call;
  }
}
