package org.syncgrade.app.worker.compile;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Instruction;

/**
 * Spells out what {@code java.lang.runtime.SwitchBootstraps} does for a {@code switch} with
 * patterns. The real one finds enum constants by reflection, which the audit must refuse.
 */
final class PatternSwitches {
  private static final Type OBJECT = InstructionAdapter.OBJECT_TYPE;

  private PatternSwitches() {}

  static void spellOut(ClassNode type) {
    boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
    for (Instruction<InvokeDynamicInsnNode> at :
        Instruction.in(List.of(type), InvokeDynamicInsnNode.class)) {
      if (at.node().bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")) {
        MethodNode chooser = chooser("switch$" + type.methods.size(), at.node(), at.line());
        type.methods.add(chooser);
        at.method()
            .instructions
            .set(
                at.node(),
                new MethodInsnNode(
                    Opcodes.INVOKESTATIC, type.name, chooser.name, chooser.desc, inInterface));
      }
    }
  }

  /**
   * Takes a value and a first index, and returns the index of the label that matches, or -1 for
   * null.
   */
  private static MethodNode chooser(String name, InvokeDynamicInsnNode call, int line) {
    MethodNode method =
        new MethodNode(
            ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, "(Ljava/lang/Object;I)I", null, null);
    InstructionAdapter code = new InstructionAdapter(method);
    Label start = new Label();
    code.mark(start);
    code.visitLineNumber(line, start);
    Label present = new Label();
    code.load(0, OBJECT);
    code.ifnonnull(present);
    answer(code, -1, present);
    Type enumeration =
        call.bsm.getName().equals("enumSwitch") ? Type.getArgumentTypes(call.desc)[0] : null;
    for (int i = 0; i < call.bsmArgs.length; i++) {
      Label next = new Label();
      code.load(1, Type.INT_TYPE);
      code.iconst(i);
      code.ificmpgt(next);
      code.load(0, OBJECT);
      if (call.bsmArgs[i] instanceof String constant && enumeration != null) {
        testConstant(code, enumeration, constant, next);
      } else {
        test(code, call.bsmArgs[i], next);
      }
      answer(code, i, next);
    }
    code.iconst(call.bsmArgs.length);
    code.areturn(Type.INT_TYPE);
    return method;
  }

  private static void test(InstructionAdapter code, Object label, Label otherwise) {
    if (label instanceof Type type) {
      code.instanceOf(type);
      code.ifeq(otherwise);
    } else if (label instanceof ConstantDynamic constant) {
      // EnumDesc.of(ClassDesc.of(class), name), where each has the method as its first argument.
      ConstantDynamic owner = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
      Type type =
          Type.getObjectType(((String) owner.getBootstrapMethodArgument(1)).replace('.', '/'));
      testConstant(code, type, (String) constant.getBootstrapMethodArgument(2), otherwise);
    } else if (label instanceof Integer number) {
      // The hash code of a Byte, Short, Character or Integer is its value.
      code.invokevirtual("java/lang/Object", "hashCode", "()I", false);
      code.iconst(number);
      code.ificmpne(otherwise);
    } else {
      code.aconst(label);
      code.swap();
      code.invokevirtual("java/lang/String", "equals", "(Ljava/lang/Object;)Z", false);
      code.ifeq(otherwise);
    }
  }

  private static void testConstant(
      InstructionAdapter code, Type type, String name, Label otherwise) {
    code.getstatic(type.getInternalName(), name, type.getDescriptor());
    code.ifacmpne(otherwise);
  }

  private static void answer(InstructionAdapter code, int index, Label otherwise) {
    code.iconst(index);
    code.areturn(Type.INT_TYPE);
    code.mark(otherwise);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }
}
