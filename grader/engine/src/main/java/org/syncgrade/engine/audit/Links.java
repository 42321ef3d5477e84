package org.syncgrade.engine.audit;

import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;

/** Tells the {@link Reachability} of all that one line of a reachable method links to. */
record Links(Reachability reach, SourceLine site) {
  static void follow(ClassNode owner, MethodNode method, Reachability reach) {
    SourceLine start = SourceLine.of(owner, method);
    if ((method.access & Opcodes.ACC_NATIVE) != 0) {
      reach.add(Use.keyword(Capability.OUTSIDE, "native", SourceLine.of(owner)));
    }
    if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
      reach.add(Use.keyword(Capability.MONITOR, "synchronized", start));
    }
    method.tryCatchBlocks.stream()
        .filter(handler -> handler.type != null)
        .forEach(handler -> reach.mention(Type.getObjectType(handler.type), start));
    for (Instruction<MethodInsnNode> at : Instruction.in(owner, method, MethodInsnNode.class)) {
      if (FieldLookup.isOne(at.node())) {
        reach.lookUp(FieldLookup.of(at), SourceLine.in(owner, at.line()));
      }
    }
    for (Instruction<?> at : Instruction.in(owner, method, AbstractInsnNode.class)) {
      new Links(reach, at.line() == 0 ? start : SourceLine.in(owner, at.line())).follow(at.node());
    }
  }

  private void follow(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.MONITORENTER) {
      reach.add(Use.keyword(Capability.MONITOR, "synchronized", site));
    } else if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
      reach.callVirtual(Member.of((MethodInsnNode) instruction), site);
    } else if (instruction instanceof MethodInsnNode call
        && !StreamSupportCalls.isSequential(call)) {
      reach.link(Member.of(call), opcode == Opcodes.INVOKESTATIC, site);
    } else if (instruction instanceof FieldInsnNode field) {
      reach.link(Member.of(field), opcode <= Opcodes.PUTSTATIC, site);
    } else if (instruction instanceof TypeInsnNode type && opcode == Opcodes.NEW) {
      reach.instantiate(type.desc);
    } else if (instruction instanceof TypeInsnNode type) {
      reach.mention(Type.getObjectType(type.desc), site);
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      reach.mention(Type.getType(array.desc), site);
    } else if (instruction instanceof LdcInsnNode load) {
      constant(load.cst);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      dynamic(dynamic);
    }
  }

  private void dynamic(InvokeDynamicInsnNode dynamic) {
    constant(dynamic.bsm);
    boolean lambda = dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    if (lambda) {
      reach.instantiate(Type.getReturnType(dynamic.desc).getInternalName());
    }
    for (Object argument : dynamic.bsmArgs) {
      constant(argument);
      if (lambda && argument instanceof Type marker && marker.getSort() == Type.OBJECT) {
        reach.instantiate(marker.getInternalName());
      }
    }
  }

  private void constant(Object value) {
    if (value instanceof Type type) {
      reach.mention(type, site);
    } else if (value instanceof Handle handle) {
      Member named = new Member(handle.getOwner(), handle.getName(), handle.getDesc());
      switch (handle.getTag()) {
        case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> reach.callVirtual(named, site);
        case Opcodes.H_GETSTATIC, Opcodes.H_PUTSTATIC, Opcodes.H_INVOKESTATIC ->
            reach.link(named, true, site);
        case Opcodes.H_NEWINVOKESPECIAL -> reach.construct(named, site);
        default -> reach.link(named, false, site);
      }
    } else if (value instanceof ConstantDynamic computed) {
      constant(computed.getBootstrapMethod());
      for (int i = 0; i < computed.getBootstrapMethodArgumentCount(); i++) {
        constant(computed.getBootstrapMethodArgument(i));
      }
    }
  }
}
