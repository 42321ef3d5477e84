package org.syncgrade.engine.code;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes instructions into a method.
 *
 * @param next the instruction that they go before, or null for the method's end
 */
public record Assembler(MethodNode method, @Nullable AbstractInsnNode next) {
  private static final Map<List<Object>, Method> CALLEES = new ConcurrentHashMap<>();

  public static Assembler atStart(MethodNode method) {
    return new Assembler(method, method.instructions.getFirst());
  }

  public static Assembler atEnd(MethodNode method) {
    return new Assembler(method, null);
  }

  public static Assembler newMethod(ClassNode type, int access, String name, String descriptor) {
    return atEnd((MethodNode) type.visitMethod(access, name, descriptor, null, null));
  }

  public Assembler add(AbstractInsnNode node) {
    if (next == null) {
      method.instructions.add(node);
    } else {
      method.instructions.insertBefore(next, node);
    }
    return this;
  }

  public Assembler op(int... opcodes) {
    for (int opcode : opcodes) {
      add(new InsnNode(opcode));
    }
    return this;
  }

  /** Pushes a number, a string or a {@link Type}. */
  public Assembler push(Object constant) {
    return constant instanceof Integer small && small >= -1 && small <= 5
        ? op(Opcodes.ICONST_0 + small)
        : add(new LdcInsnNode(constant));
  }

  /** Pushes a type's default value, or nothing for {@code void}. */
  public Assembler zero(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> this;
      case Type.LONG -> op(Opcodes.LCONST_0);
      case Type.FLOAT -> op(Opcodes.FCONST_0);
      case Type.DOUBLE -> op(Opcodes.DCONST_0);
      case Type.OBJECT, Type.ARRAY -> op(Opcodes.ACONST_NULL);
      default -> op(Opcodes.ICONST_0);
    };
  }

  public Assembler loadThis() {
    return add(new VarInsnNode(Opcodes.ALOAD, 0));
  }

  public Assembler load(Local local) {
    int opcode = local.isNumber() ? local.type().getOpcode(Opcodes.ILOAD) : Opcodes.ALOAD;
    return add(new VarInsnNode(opcode, local.index()));
  }

  public Assembler load(List<Local> locals) {
    locals.forEach(this::load);
    return this;
  }

  public Assembler store(Local local) {
    int opcode = local.isNumber() ? local.type().getOpcode(Opcodes.ISTORE) : Opcodes.ASTORE;
    return add(new VarInsnNode(opcode, local.index()));
  }

  /** Takes the values from the stack, where the last is on top. */
  public Assembler store(List<Local> locals) {
    for (int i = locals.size() - 1; i >= 0; i--) {
      store(locals.get(i));
    }
    return this;
  }

  public Assembler jump(int opcode, LabelNode target) {
    return add(new JumpInsnNode(opcode, target));
  }

  /** Charges what follows to a line of the source. */
  public Assembler line(int line) {
    LabelNode start = new LabelNode();
    return add(start).add(new LineNumberNode(line, start));
  }

  public Assembler field(int opcode, String owner, String name, String descriptor) {
    return add(new FieldInsnNode(opcode, owner, name, descriptor));
  }

  public Assembler invoke(int opcode, String owner, String name, String descriptor) {
    return add(new MethodInsnNode(opcode, owner, name, descriptor));
  }

  /** Calls the one public method of this name. */
  public Assembler call(Class<?> owner, String name) {
    Method callee = CALLEES.computeIfAbsent(List.of(owner, name), unused -> find(owner, name));
    int opcode =
        Modifier.isStatic(callee.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    return invoke(opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(callee));
  }

  private static Method find(Class<?> owner, String name) {
    List<Method> found =
        Stream.of(owner.getMethods()).filter(m -> m.getName().equals(name)).toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(owner + " has " + found.size() + " methods " + name);
    }
    return found.get(0);
  }
}
