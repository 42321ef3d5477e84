package org.syncgrade.engine.instrument;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.runtime.ProgramHooks;

/**
 * Marks the loops that are endless on purpose: those with no way out but an exception, an
 * interrupt, or a condition that the program never changes.
 */
final class EndlessLoops {
  private final Flags flags;
  private int others;

  private EndlessLoops(Flags flags) {
    this.flags = flags;
  }

  static void mark(List<ClassNode> classes, Hierarchy hierarchy) {
    List<MethodNode> methods = classes.stream().flatMap(type -> type.methods.stream()).toList();
    EndlessLoops loops = new EndlessLoops(new Flags(methods, hierarchy));
    Map<MethodNode, Map<AbstractInsnNode, InsnList>> marks = new LinkedHashMap<>();
    methods.forEach(method -> marks.put(method, loops.marksFor(method)));
    marks.forEach((method, hooks) -> hooks.forEach(method.instructions::insert));
  }

  /** Returns the call that is to follow the head of each loop. */
  private Map<AbstractInsnNode, InsnList> marksFor(MethodNode method) {
    Flow flow = new Flow(method);
    SortedMap<Integer, Integer> lastJumpBack = new TreeMap<>();
    for (int position = 0; position < method.instructions.size(); position++) {
      for (int target : flow.successors(position)) {
        if (target < position) {
          lastJumpBack.put(target, position);
        }
      }
    }
    Map<AbstractInsnNode, InsnList> marks = new LinkedHashMap<>();
    lastJumpBack.forEach(
        (head, end) -> {
          Loop loop = new Loop(method.instructions, flow, head, end);
          List<Integer> exits = loop.exits();
          if (loop.goesOn(head) && exits.stream().allMatch(loop::isNeverTaken)) {
            long locks =
                exits.stream()
                    .filter(exit -> flags.locks(Flow.before(method.instructions.get(exit))))
                    .count();
            marks.put(method.instructions.get(head), hook("endLap", !exits.isEmpty(), (int) locks));
          } else {
            marks.put(method.instructions.get(head), hook("beginLap", loop.isBare(), others++));
          }
        });
    return marks;
  }

  private static InsnList hook(String name, boolean flag, int number) {
    InsnList call = new InsnList();
    call.add(new InsnNode(flag ? Opcodes.ICONST_1 : Opcodes.ICONST_0));
    call.add(new LdcInsnNode(number));
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, Type.getInternalName(ProgramHooks.class), name, "(ZI)V"));
    return call;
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

    /** Tells whether it has no condition of its own, which would jump to just after its end. */
    boolean isBare() {
      return code.get(end).getOpcode() == Opcodes.GOTO
          && exits().stream().noneMatch(exit -> flow.successors(exit).contains(end + 1));
    }

    boolean goesOn(int position) {
      return contains(position)
          && from(position).stream()
              .anyMatch(reached -> contains(reached) && flow.successors(reached).contains(head));
    }

    boolean isNeverTaken(int exit) {
      AbstractInsnNode branch = code.get(exit);
      boolean jumpLeaves = leaves(flow.successors(exit).get(0));
      if ((branch.getOpcode() == Opcodes.IFEQ || branch.getOpcode() == Opcodes.IFNE)
          && flags.neverBecomes(
              Flow.before(branch), jumpLeaves == (branch.getOpcode() == Opcodes.IFNE))) {
        return true;
      }
      // The condition reaches back to the start of its line, or to the branch before it.
      AbstractInsnNode part = branch.getPrevious();
      boolean any = false;
      boolean steady = true;
      for (; part.getOpcode() >= 0 && !(part instanceof JumpInsnNode); part = part.getPrevious()) {
        any = true;
        steady &= isSteady(part);
        if (part instanceof FieldInsnNode field && isBare() && hasJustCounted(field, exit)) {
          return true;
        }
      }
      return any && steady;
    }

    /** A loop that counts itself in and then looks at the count is checking itself, not waiting. */
    private boolean hasJustCounted(FieldInsnNode field, int exit) {
      return field.desc.equals("I")
          && IntStream.range(head, exit)
              .mapToObj(code::get)
              .anyMatch(
                  other ->
                      other instanceof FieldInsnNode store
                          && (store.getOpcode() == Opcodes.PUTFIELD
                              || store.getOpcode() == Opcodes.PUTSTATIC)
                          && store.name.equals(field.name));
    }

    private boolean isSteady(AbstractInsnNode part) {
      int opcode = part.getOpcode();
      if (part instanceof FieldInsnNode field) {
        return flags.isSteady(field);
      } else if (part instanceof VarInsnNode local) {
        return opcode <= Opcodes.ALOAD
            && from(head).stream()
                .filter(this::contains)
                .noneMatch(position -> changes(code.get(position), local.var));
      }
      return opcode <= Opcodes.LDC
          || (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG && opcode != Opcodes.IINC);
    }

    private static boolean changes(AbstractInsnNode instruction, int local) {
      return instruction instanceof IincInsnNode counted
          ? counted.var == local
          : instruction instanceof VarInsnNode store
              && store.getOpcode() >= Opcodes.ISTORE
              && store.var == local;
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
