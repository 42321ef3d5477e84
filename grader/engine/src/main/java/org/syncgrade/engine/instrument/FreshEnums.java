package org.syncgrade.engine.instrument;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.runtime.EnumConstants;

/**
 * Ties the enums that hold state to {@link EnumConstants}. The program's calls of {@code values()}
 * go to a copy of that method, so only the JDK calls the one that is left.
 */
final class FreshEnums {
  private static final String HOOKS = Type.getInternalName(EnumConstants.class);
  private static final String ENUM = "java/lang/Enum";
  private static final String OWN_VALUES = "syncgrade$values";

  private FreshEnums() {}

  static void apply(List<ClassNode> classes) {
    List<ClassNode> enums =
        classes.stream()
            .filter(type -> type.superName.equals(ENUM) && !FreshStatics.isConstant(type))
            .toList();
    if (!enums.isEmpty()) {
      Set<String> names = enums.stream().map(type -> type.name).collect(Collectors.toSet());
      classes.forEach(type -> type.methods.forEach(method -> redirect(method, names)));
      enums.forEach(FreshEnums::splitValues);
    }
  }

  private static void redirect(MethodNode method, Set<String> enums) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call && call.getOpcode() == Opcodes.INVOKESTATIC) {
        if (enums.contains(call.owner) && isValues(call.name, call.desc)) {
          call.name = OWN_VALUES;
        } else if (call.name.equals("valueOf")
            && call.desc.equals("(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;")
            && (call.owner.equals(ENUM) || enums.contains(call.owner))) {
          call.owner = HOOKS;
        }
      } else if (instruction instanceof FieldInsnNode store
          && store.getOpcode() == Opcodes.PUTSTATIC
          && enums.contains(store.owner)
          && store.name.equals("$VALUES")) {
        InsnList renewal = new InsnList();
        renewal.add(new InsnNode(Opcodes.DUP));
        renewal.add(new LdcInsnNode(Type.getObjectType(store.owner)));
        renewal.add(hook("renew", "([Ljava/lang/Object;Ljava/lang/Class;)V"));
        method.instructions.insertBefore(store, renewal);
        method.maxStack += 2;
      }
    }
  }

  private static void splitValues(ClassNode type) {
    MethodNode own =
        type.methods.stream().filter(m -> isValues(m.name, m.desc)).findFirst().orElse(null);
    if (own == null) {
      return;
    }
    MethodNode forJdk = new MethodNode(own.access, own.name, own.desc, null, null);
    own.name = OWN_VALUES;
    forJdk.instructions.add(new LdcInsnNode(Type.getObjectType(type.name)));
    forJdk.instructions.add(hook("kept", "(Ljava/lang/Class;)[Ljava/lang/Object;"));
    forJdk.instructions.add(new TypeInsnNode(Opcodes.CHECKCAST, "[L" + type.name + ";"));
    forJdk.instructions.add(new InsnNode(Opcodes.ARETURN));
    forJdk.maxStack = 1;
    type.methods.add(forJdk);
  }

  private static boolean isValues(String name, String descriptor) {
    return name.equals("values") && descriptor.startsWith("()");
  }

  private static MethodInsnNode hook(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, HOOKS, name, descriptor, false);
  }
}
