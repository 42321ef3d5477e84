package org.syncgrade.engine.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * An instruction, and where it stands.
 *
 * @param line 0 where the class file does not say
 * @param allocation the {@code new} of a constructor's call, unless that is {@code super(...)} or
 *     {@code this(...)}
 */
public record Instruction<T extends AbstractInsnNode>(
    ClassNode type, MethodNode method, T node, int line, @Nullable TypeInsnNode allocation) {

  /**
   * Lists the instructions of one kind, so that the code may change while they are gone through.
   */
  public static <T extends AbstractInsnNode> List<Instruction<T>> in(
      ClassNode type, MethodNode method, Class<T> kind) {
    List<Instruction<T>> found = new ArrayList<>();
    Deque<TypeInsnNode> unconstructed = new ArrayDeque<>(); // The compiler nests them properly.
    int line = 0;
    for (AbstractInsnNode node : method.instructions) {
      boolean constructs = node instanceof MethodInsnNode call && call.name.equals("<init>");
      TypeInsnNode allocation = constructs ? unconstructed.poll() : null;
      if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node.getOpcode() == Opcodes.NEW) {
        unconstructed.push((TypeInsnNode) node);
      }
      if (kind.isInstance(node)) {
        found.add(new Instruction<>(type, method, kind.cast(node), line, allocation));
      }
    }
    return found;
  }

  public static <T extends AbstractInsnNode> List<Instruction<T>> in(
      List<ClassNode> types, Class<T> kind) {
    List<Instruction<T>> found = new ArrayList<>();
    types.forEach(type -> type.methods.forEach(method -> found.addAll(in(type, method, kind))));
    return found;
  }

  public static List<Instruction<MethodInsnNode>> callsIn(List<ClassNode> types) {
    return in(types, MethodInsnNode.class);
  }

  /** Returns where control can go next, if nothing is thrown. */
  public static List<AbstractInsnNode> successors(AbstractInsnNode node) {
    List<AbstractInsnNode> next = new ArrayList<>(2);
    if (node instanceof JumpInsnNode jump) {
      next.add(jump.label);
    } else if (node instanceof TableSwitchInsnNode table) {
      next.add(table.dflt);
      next.addAll(table.labels);
    } else if (node instanceof LookupSwitchInsnNode lookup) {
      next.add(lookup.dflt);
      next.addAll(lookup.labels);
    }
    int opcode = node.getOpcode();
    boolean leaves =
        opcode == Opcodes.ATHROW || (opcode >= Opcodes.GOTO && opcode <= Opcodes.RETURN);
    if (!leaves && node.getNext() != null) {
      next.add(node.getNext());
    }
    return next;
  }

  public int opcode() {
    return node.getOpcode();
  }

  public boolean isCall() {
    return node instanceof MethodInsnNode || node instanceof InvokeDynamicInsnNode;
  }

  public boolean isReturn() {
    return opcode() >= Opcodes.IRETURN && opcode() <= Opcodes.RETURN;
  }

  public Assembler before() {
    return new Assembler(method, node);
  }

  public Assembler after() {
    return new Assembler(method, node.getNext());
  }

  /** Removes the instruction, and writes in its place. */
  public Assembler replace() {
    Assembler code = after();
    method.instructions.remove(node);
    return code;
  }
}
