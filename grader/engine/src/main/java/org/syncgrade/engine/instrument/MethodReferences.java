package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns each method reference into a lambda, so that its call is rewritten like any other. */
final class MethodReferences {
  private static final int IMPLEMENTATION = 1;
  private static final int INSTANTIATED_TYPE = 2;

  private MethodReferences() {}

  static void expand(ClassNode type) {
    for (MethodNode method : List.copyOf(type.methods)) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && call.bsmArgs[IMPLEMENTATION] instanceof Handle target
            && !target.getName().startsWith("lambda$")
            && target.getTag() != Opcodes.H_INVOKESPECIAL) {
          call.bsmArgs[IMPLEMENTATION] = bridge(type, call, target, line);
        }
      }
    }
  }

  private static Handle bridge(
      ClassNode type, InvokeDynamicInsnNode call, Handle target, int line) {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
      Type[] captured = Type.getArgumentTypes(call.desc);
      Type[] passed = ((Type) call.bsmArgs[INSTANTIATED_TYPE]).getArgumentTypes();
      parameters.add(0, captured.length > 0 ? captured[0] : passed[0]);
    }
    Type owner = Type.getObjectType(target.getOwner());
    String descriptor =
        Type.getMethodDescriptor(
            constructs ? owner : Type.getReturnType(target.getDesc()),
            parameters.toArray(Type[]::new));
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode bridge =
        new MethodNode(access, "lambda$reference$" + type.methods.size(), descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(bridge, access, bridge.name, descriptor);
    code.visitLineNumber(line, code.mark());
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    }
    code.loadArgs();
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    code.returnValue();
    bridge.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    type.methods.add(bridge);
    return new Handle(
        Opcodes.H_INVOKESTATIC,
        type.name,
        bridge.name,
        descriptor,
        Modifier.isInterface(type.access));
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> Opcodes.INVOKEVIRTUAL;
    };
  }
}
