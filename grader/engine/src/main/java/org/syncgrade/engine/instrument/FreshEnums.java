package org.syncgrade.engine.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.runtime.EnumConstants;

/**
 * Ties the enums that hold state to {@link EnumConstants}. The program's calls of {@code values()}
 * go to a copy of that method, so only the JDK calls the one that is left.
 */
final class FreshEnums {
  private static final String ENUM = "java/lang/Enum";
  private static final String OWN_VALUES = "syncgrade$values";

  private FreshEnums() {}

  static void apply(List<ClassNode> classes) {
    Set<String> enums = new HashSet<>();
    for (ClassNode type : classes) {
      if (type.superName.equals(ENUM) && !FreshStatics.isConstant(type)) {
        enums.add(type.name);
        List.copyOf(type.methods).forEach(method -> splitIfValues(type, method));
      }
    }
    if (!enums.isEmpty()) {
      Instruction.in(classes, AbstractInsnNode.class).forEach(at -> redirect(at, enums));
    }
  }

  private static void redirect(Instruction<?> at, Set<String> enums) {
    if (at.node() instanceof MethodInsnNode call && at.opcode() == Opcodes.INVOKESTATIC) {
      if (enums.contains(call.owner) && (call.name + call.desc).startsWith("values()")) {
        call.name = OWN_VALUES;
      } else if ((call.owner.equals(ENUM) || enums.contains(call.owner))
          && call.name.equals("valueOf")
          && call.desc.equals("(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;")) {
        at.replace().call(EnumConstants.class, "valueOf");
      }
    } else if (at.node() instanceof FieldInsnNode store
        && at.opcode() == Opcodes.PUTSTATIC
        && enums.contains(store.owner)
        && store.name.equals("$VALUES")) {
      Type type = Type.getObjectType(store.owner);
      at.before().op(Opcodes.DUP).push(type).call(EnumConstants.class, "renew");
    }
  }

  private static void splitIfValues(ClassNode type, MethodNode own) {
    if ((own.name + own.desc).startsWith("values()")) {
      Assembler forJdk = Assembler.newMethod(type, own.access, own.name, own.desc);
      forJdk.push(Type.getObjectType(type.name)).call(EnumConstants.class, "kept");
      forJdk.add(new TypeInsnNode(Opcodes.CHECKCAST, "[L" + type.name + ";")).op(Opcodes.ARETURN);
      own.name = OWN_VALUES;
    }
  }
}
