package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;

/** Turns each method reference into a lambda, so that its call is rewritten like any other. */
public final class MethodReferences {
  private static final int IMPLEMENTATION = 1;
  private static final int INSTANTIATED_TYPE = 2;

  private MethodReferences() {}

  /** Returns the classes without method references, and without stack map frames. */
  static List<ClassNode> expand(ClassSet program) {
    List<ClassNode> classes = program.parse(ClassReader.SKIP_FRAMES);
    expand(classes, owner -> true);
    return classes;
  }

  /** Expands the references to the methods of some classes, in place. */
  public static void expand(List<ClassNode> classes, Predicate<String> owners) {
    for (var at : Instruction.in(classes, InvokeDynamicInsnNode.class)) {
      if (at.node().bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && at.node().bsmArgs[IMPLEMENTATION] instanceof Handle target
          && owners.test(target.getOwner())
          && !target.getName().startsWith("lambda$")
          && target.getTag() != Opcodes.H_INVOKESPECIAL) {
        at.node().bsmArgs[IMPLEMENTATION] = bridge(at.type(), at.node(), target, at.line());
      }
    }
  }

  private static Handle bridge(
      ClassNode type, InvokeDynamicInsnNode call, Handle target, int line) {
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
          default -> Opcodes.INVOKEVIRTUAL;
        };
    String owner = target.getOwner();
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    boolean constructs = opcode == Opcodes.INVOKESPECIAL;
    if (!constructs && opcode != Opcodes.INVOKESTATIC) {
      Type[] captured = Type.getArgumentTypes(call.desc);
      Type[] passed = ((Type) call.bsmArgs[INSTANTIATED_TYPE]).getArgumentTypes();
      parameters.add(0, captured.length > 0 ? captured[0] : passed[0]);
    }
    Type result = constructs ? Type.getObjectType(owner) : Type.getReturnType(target.getDesc());
    String name = "lambda$reference$" + type.methods.size();
    String descriptor = Type.getMethodDescriptor(result, parameters.toArray(Type[]::new));
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    Assembler code = Assembler.newMethod(type, access, name, descriptor).line(line);
    if (constructs) {
      code.add(new TypeInsnNode(Opcodes.NEW, owner)).op(Opcodes.DUP);
    }
    code.load(Local.from(0, parameters));
    code.add(
        new MethodInsnNode(
            opcode, owner, target.getName(), target.getDesc(), target.isInterface()));
    code.op(result.getOpcode(Opcodes.IRETURN));
    code.method().maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    boolean inInterface = Modifier.isInterface(type.access);
    return new Handle(Opcodes.H_INVOKESTATIC, type.name, name, descriptor, inInterface);
  }
}
