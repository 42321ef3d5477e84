package org.syncgrade.engine.audit;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_PUTSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Member;

/** Reads one reachable method, and tells the {@link Reachability} of all that it links to. */
final class Links {
  private final Reachability reach;
  private final ClassNode owner;
  private Site site;

  private Links(Reachability reach, ClassNode owner, Site site) {
    this.reach = reach;
    this.owner = owner;
    this.site = site;
  }

  static void follow(ClassNode owner, MethodNode method, Reachability reach) {
    Site start = Site.of(owner, method);
    if ((method.access & ACC_NATIVE) != 0) {
      reach.add(Use.keyword(Capability.OUTSIDE, "native", Site.of(owner)));
    }
    if ((method.access & ACC_SYNCHRONIZED) != 0) {
      reach.add(Use.keyword(Capability.MONITOR, "synchronized", start));
    }
    method.tryCatchBlocks.stream()
        .filter(handler -> handler.type != null)
        .forEach(handler -> reach.mention(Type.getObjectType(handler.type), start));
    method.instructions.forEach(new Links(reach, owner, start)::instruction);
  }

  private void instruction(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof LineNumberNode number) {
      site = Site.in(owner, number.line);
    } else if (opcode == MONITORENTER) {
      reach.add(Use.keyword(Capability.MONITOR, "synchronized", site));
    } else if (instruction instanceof MethodInsnNode call) {
      call(call);
    } else if (instruction instanceof FieldInsnNode field) {
      Member named = new Member(field.owner, field.name, field.desc);
      reach.link(named, opcode == GETSTATIC || opcode == PUTSTATIC, site);
    } else if (instruction instanceof TypeInsnNode type && opcode == NEW) {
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

  private void call(MethodInsnNode call) {
    Member named =
        new Member(
            call.owner.startsWith("[") ? "java/lang/Object" : call.owner, call.name, call.desc);
    if (call.getOpcode() == INVOKESTATIC) {
      if (!isSequentialStream(call)) {
        reach.link(named, true, site);
      }
    } else if (call.getOpcode() == INVOKESPECIAL) {
      reach.link(named, false, site);
    } else {
      reach.callVirtual(named, site);
    }
  }

  private static boolean isSequentialStream(MethodInsnNode call) {
    return call.owner.equals("java/util/stream/StreamSupport")
        && call.getPrevious().getOpcode() == ICONST_0;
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
      handle(handle);
    } else if (value instanceof ConstantDynamic computed) {
      constant(computed.getBootstrapMethod());
      for (int i = 0; i < computed.getBootstrapMethodArgumentCount(); i++) {
        constant(computed.getBootstrapMethodArgument(i));
      }
    }
  }

  private void handle(Handle handle) {
    Member named = new Member(handle.getOwner(), handle.getName(), handle.getDesc());
    switch (handle.getTag()) {
      case H_INVOKEVIRTUAL, H_INVOKEINTERFACE -> reach.callVirtual(named, site);
      case H_GETSTATIC, H_PUTSTATIC, H_INVOKESTATIC -> reach.link(named, true, site);
      case H_NEWINVOKESPECIAL -> {
        reach.instantiate(named.owner());
        reach.link(named, false, site);
      }
      default -> reach.link(named, false, site);
    }
  }
}
