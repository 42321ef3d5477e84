package org.syncgrade.engine.rewrite;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.runtime.ProgramHooks;

/**
 * Marks the loops that are endless on purpose: those with no way out but an exception, an
 * interrupt, or a flag that the program never turns.
 */
final class EndlessLoops {
  private static final String ATOMIC_BOOLEAN = "java/util/concurrent/atomic/AtomicBoolean";

  private record Assignment(Member field, boolean value) {}

  private final Hierarchy hierarchy;
  private final Set<Assignment> assignments = new HashSet<>();
  private boolean turnsAtomicFlag;

  private EndlessLoops(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  static void mark(List<ClassNode> classes, Hierarchy hierarchy) {
    EndlessLoops loops = new EndlessLoops(hierarchy);
    List<MethodNode> methods = classes.stream().flatMap(type -> type.methods.stream()).toList();
    methods.stream()
        .filter(method -> !method.name.startsWith("<"))
        .flatMap(method -> new Flow(method).withoutHandlers())
        .forEach(loops::noteAssignment);
    methods.forEach(loops::mark);
  }

  private void noteAssignment(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field
        && field.desc.equals("Z")
        && (field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC)) {
      // After a label, the constant may be one arm of a conditional.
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

  private void mark(MethodNode method) {
    Flow flow = new Flow(method);
    SortedMap<Integer, Integer> lastJumpBack = new TreeMap<>();
    for (int position = 0; position < method.instructions.size(); position++) {
      for (int target : flow.successors(position)) {
        if (target < position) {
          lastJumpBack.put(target, position);
        }
      }
    }
    Map<AbstractInsnNode, Boolean> endless = new LinkedHashMap<>();
    lastJumpBack.forEach(
        (head, end) -> {
          Loop loop = new Loop(method.instructions, flow, head, end);
          List<Integer> exits = loop.exits();
          if (loop.goesOn(head) && exits.stream().allMatch(loop::isNeverTaken)) {
            endless.put(method.instructions.get(head), !exits.isEmpty());
          }
        });
    endless.forEach(
        (head, testsFlag) -> {
          InsnList call = new InsnList();
          call.add(new InsnNode(testsFlag ? Opcodes.ICONST_1 : Opcodes.ICONST_0));
          call.add(
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC,
                  Type.getInternalName(ProgramHooks.class),
                  "endLap",
                  "(Z)V"));
          method.instructions.insert(head, call);
        });
  }

  private Member declared(FieldInsnNode field) {
    return hierarchy.resolve(new Member(field.owner, field.name, field.desc));
  }

  /** Tells whether what an instruction pushes never comes to have this value. */
  private boolean neverBecomes(@Nullable AbstractInsnNode source, boolean value) {
    if (source instanceof FieldInsnNode field) {
      return field.desc.equals("Z")
          && !assignments.contains(new Assignment(declared(field), value));
    }
    if (!(source instanceof MethodInsnNode call) || !call.desc.equals("()Z")) {
      return false;
    }
    Member method = hierarchy.resolve(new Member(call.owner, call.name, call.desc));
    if (!hierarchy.isOwn(method.owner())) {
      return call.owner.equals(ATOMIC_BOOLEAN)
          ? !turnsAtomicFlag
          : value
              && method.owner().equals(ProgramThreads.THREAD)
              && call.name.endsWith("nterrupted");
    }
    List<AbstractInsnNode> getter =
        hierarchy.method(method).stream()
            .flatMap(node -> new Flow(node).withoutHandlers())
            .filter(instruction -> instruction.getOpcode() >= 0)
            .toList();
    AbstractInsnNode result = getter.size() < 2 ? null : getter.get(getter.size() - 2);
    boolean plain =
        result instanceof FieldInsnNode
            || (result instanceof MethodInsnNode inner && !hierarchy.isOwn(inner.owner));
    return getter.size() <= 4 && plain && neverBecomes(result, value);
  }

  /** The instructions from a loop's head to its last jump back. */
  private final class Loop {
    private final InsnList code;
    private final Flow flow;
    private final int head;
    private final int end;

    Loop(InsnList code, Flow flow, int head, int end) {
      this.code = code;
      this.flow = flow;
      this.head = head;
      this.end = end;
    }

    /** Returns the branches at which one way goes on and another leaves without an exception. */
    List<Integer> exits() {
      return from(head).stream()
          .filter(position -> contains(position) && flow.successors(position).size() > 1)
          .filter(
              position ->
                  goesOn(position) && flow.successors(position).stream().anyMatch(this::leaves))
          .boxed()
          .toList();
    }

    boolean goesOn(int position) {
      return contains(position)
          && from(position).stream()
              .anyMatch(reached -> contains(reached) && flow.successors(reached).contains(head));
    }

    boolean isNeverTaken(int exit) {
      AbstractInsnNode branch = code.get(exit);
      if (branch.getOpcode() != Opcodes.IFEQ && branch.getOpcode() != Opcodes.IFNE) {
        return false;
      }
      AbstractInsnNode source = Flow.before(branch);
      if (source instanceof VarInsnNode flag) {
        return from(head).stream()
            .filter(this::contains)
            .mapToObj(code::get)
            .noneMatch(
                other ->
                    other instanceof IincInsnNode counted
                        ? counted.var == flag.var
                        : other.getOpcode() == Opcodes.ISTORE
                            && ((VarInsnNode) other).var == flag.var);
      }
      boolean jumpLeaves = leaves(flow.successors(exit).get(0));
      return neverBecomes(source, jumpLeaves == (branch.getOpcode() == Opcodes.IFNE));
    }

    private boolean leaves(int position) {
      return !goesOn(position)
          && from(position).stream()
              .anyMatch(reached -> !contains(reached) || Instructions.isReturn(code.get(reached)));
    }

    private BitSet from(int position) {
      return flow.reachable(position, this::contains);
    }

    private boolean contains(int position) {
      return position >= head && position <= end;
    }
  }
}
