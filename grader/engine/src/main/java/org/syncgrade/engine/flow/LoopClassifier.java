package org.syncgrade.engine.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.syncgrade.engine.flow.FlowGraph.Node;
import org.syncgrade.engine.runtime.LoopKind;

/** Finds what the ways out of one loop depend on. */
final class LoopClassifier {
  private final DataFlow program;
  private final MethodFlow flow;
  private final ControlFlow.Loop loop;
  private final AbstractInsnNode[] code;

  /** What the method has computed before the loop stays as it is. */
  private final Set<Node> fixed;

  LoopClassifier(DataFlow program, MethodFlow flow, ControlFlow.Loop loop) {
    this.program = program;
    this.flow = flow;
    this.loop = loop;
    code = flow.method.instructions.toArray();
    fixed = new HashSet<>(flow.parameters);
    IntStream.range(0, loop.head()).forEach(at -> fixed.add(flow.valueOf(code[at])));
  }

  LoopKind kind() {
    LoopKind kind =
        loop.exits().stream()
            .map(this::kindOf)
            .max(Comparator.naturalOrder())
            .orElse(LoopKind.ENDLESS);
    boolean last =
        flow.method.name.matches("run|main|lambda\\$.*")
            && Arrays.stream(code, loop.end() + 1, code.length)
                .allMatch(one -> one.getOpcode() < 0 || one.getOpcode() == Opcodes.RETURN);
    return kind == LoopKind.STEADY && !last ? LoopKind.GUARDING : kind;
  }

  private LoopKind kindOf(int exit) {
    Set<Node> origins = isNeverTaken(exit) ? Set.of() : originsOf(exit);
    List<Node> changing = origins.stream().filter(origin -> origin.changes).toList();
    if (changing.size() == 1 && isSetBefore(exit, changing.get(0))) {
      return LoopKind.STEADY; // It checks itself, as in "if (++inside > 1) break".
    } else if (!changing.isEmpty()) {
      return LoopKind.WAITING;
    } else if (origins.stream().anyMatch(origin -> origin.counts)) {
      return LoopKind.COUNTED;
    }
    // A lap that turns back before this exit is waiting for the chance to take it.
    boolean polls =
        loop.jumpsBack().get(0) < exit
            && IntStream.range(loop.head(), loop.jumpsBack().get(0))
                .filter(at -> flow.control.successors[at].length > 1)
                .anyMatch(branch -> originsOf(branch).stream().anyMatch(origin -> origin.changes));
    return polls ? LoopKind.WAITING : LoopKind.STEADY;
  }

  private Set<Node> originsOf(int branch) {
    return program.graph.origins(flow.valueOf(code[branch]), fixed);
  }

  /** Tells whether the exit tests a flag that is only ever set to the value that stays. */
  private boolean isNeverTaken(int exit) {
    int opcode = code[exit].getOpcode();
    int jump = flow.control.successors[exit][0];
    boolean staysOnZero = loop.goesOn().get(jump) == (opcode == Opcodes.IFEQ);
    return (opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE)
        && program.graph.isAlways(flow.valueOf(code[exit]), value -> (value == 0) == staysOnZero);
  }

  private boolean isSetBefore(int exit, Node variable) {
    for (int at = loop.head(); at < exit; at++) {
      boolean stores =
          code[at].getOpcode() == Opcodes.PUTFIELD || code[at].getOpcode() == Opcodes.PUTSTATIC;
      if (stores && loop.goesOn().get(at) && program.field((FieldInsnNode) code[at]) == variable) {
        return true;
      }
    }
    return false;
  }
}
