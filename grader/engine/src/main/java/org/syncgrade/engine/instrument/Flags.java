package org.syncgrade.engine.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/**
 * Which variables a whole program can change once it runs. What it assigns only in constructors, or
 * when something has been thrown, does not count.
 */
final class Flags {
  private static final String ATOMIC_BOOLEAN = "java/util/concurrent/atomic/AtomicBoolean";
  private static final int LONGEST_GETTER = 4;

  private record Assignment(Member field, boolean value) {}

  private final Hierarchy hierarchy;
  private final Set<Assignment> assignments = new HashSet<>();
  private boolean turnsAtomicFlag;

  Flags(List<MethodNode> methods, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    Set<String> onlyInHandlers = new HashSet<>();
    methods.forEach(
        method -> onlyInHandlers.addAll(callees(Stream.of(method.instructions.toArray()))));
    methods.forEach(
        method -> onlyInHandlers.removeAll(callees(new Flow(method).withoutHandlers())));
    methods.stream()
        .filter(method -> !method.name.startsWith("<"))
        .filter(method -> !onlyInHandlers.contains(method.name + method.desc))
        .flatMap(method -> new Flow(method).withoutHandlers())
        .forEach(this::note);
  }

  /** Tells whether the flag that an instruction pushes never comes to have this value. */
  boolean neverBecomes(@Nullable AbstractInsnNode source, boolean value) {
    if (source instanceof FieldInsnNode field) {
      return field.desc.equals("Z")
          && !assignments.contains(new Assignment(declared(field), value));
    }
    if (!(source instanceof MethodInsnNode call) || !call.desc.equals("()Z")) {
      return source != null && source.getOpcode() == (value ? Opcodes.ICONST_0 : Opcodes.ICONST_1);
    }
    Member method = declared(call);
    if (!hierarchy.isOwn(method.owner())) {
      boolean asksForInterrupt =
          method.owner().equals(ProgramThreads.THREAD) && call.name.endsWith("nterrupted");
      return call.owner.equals(ATOMIC_BOOLEAN) ? !turnsAtomicFlag : value && asksForInterrupt;
    }
    List<AbstractInsnNode> getter =
        hierarchy.method(method).stream()
            .flatMap(node -> new Flow(node).withoutHandlers())
            .filter(instruction -> instruction.getOpcode() >= 0)
            .toList();
    AbstractInsnNode result = getter.size() < 2 ? null : getter.get(getter.size() - 2);
    boolean delegates = result instanceof MethodInsnNode inner && hierarchy.isOwn(inner.owner);
    return getter.size() <= LONGEST_GETTER && !delegates && neverBecomes(result, value);
  }

  /** Tells whether a field keeps the value that it was given at first. */
  boolean isSteady(FieldInsnNode field) {
    return !assignments.contains(new Assignment(declared(field), true))
        && !assignments.contains(new Assignment(declared(field), false));
  }

  /** Tells whether an instruction calls a {@code synchronized} method. */
  boolean locks(@Nullable AbstractInsnNode source) {
    return source instanceof MethodInsnNode call
        && hierarchy.has(declared(call), Opcodes.ACC_SYNCHRONIZED);
  }

  private void note(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field
        && (field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC)) {
      // After a label, a constant may be one arm of a conditional.
      int source = field.getPrevious().getOpcode();
      if (source != Opcodes.ICONST_0) {
        assignments.add(new Assignment(declared(field), true));
      }
      if (source != Opcodes.ICONST_1) {
        assignments.add(new Assignment(declared(field), false));
      }
    } else if (instruction instanceof MethodInsnNode call && call.owner.equals(ATOMIC_BOOLEAN)) {
      turnsAtomicFlag |= call.desc.startsWith("(Z") && !call.name.equals("<init>");
    }
  }

  private static List<String> callees(Stream<AbstractInsnNode> code) {
    return code.flatMap(
            instruction ->
                instruction instanceof MethodInsnNode call
                    ? Stream.of(call.name + call.desc)
                    : Stream.empty())
        .toList();
  }

  private Member declared(FieldInsnNode field) {
    return hierarchy.resolve(new Member(field.owner, field.name, field.desc));
  }

  private Member declared(MethodInsnNode call) {
    return hierarchy.resolve(new Member(call.owner, call.name, call.desc));
  }
}
