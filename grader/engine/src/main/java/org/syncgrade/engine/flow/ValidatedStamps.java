package org.syncgrade.engine.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.syncgrade.engine.flow.FlowGraph.Node;

/**
 * The values that a program hands to {@code StampedLock.validate} or to a conversion, without
 * dropping the answer. While such a value is live, its thread's reads may yet be validated.
 */
final class ValidatedStamps {
  private static final String LOCK = "java/util/concurrent/locks/StampedLock";

  final Set<Node> values;

  /** Whether one comes by a way on which no local variable holds it, such as through a field. */
  final boolean stored;

  private final DataFlow program;

  ValidatedStamps(DataFlow program, Collection<MethodFlow> methods) {
    this.program = program;
    List<Node> validated = new ArrayList<>();
    for (MethodFlow flow : methods) {
      for (AbstractInsnNode instruction : flow.method.instructions) {
        if (instruction instanceof MethodInsnNode call
            && call.name.matches("validate|tryConvertTo.*")
            && isOfLock(call)
            && !dropsAnswer(flow.method, call)) {
          validated.addAll(flow.lastOperandOf(call));
        }
      }
    }
    values = FlowGraph.copiedTo(validated);
    stored = !values.isEmpty() && methods.stream().anyMatch(this::fetchesOne);
  }

  private static boolean dropsAnswer(MethodNode method, MethodInsnNode call) {
    if (call.getNext() instanceof VarInsnNode store && store.getOpcode() == Opcodes.ISTORE) {
      return Stream.of(method.instructions.toArray())
          .noneMatch(
              one ->
                  one instanceof VarInsnNode load
                      && load.getOpcode() == Opcodes.ILOAD
                      && load.var == store.var);
    }
    return call.getNext().getOpcode() == Opcodes.POP || call.getNext().getOpcode() == Opcodes.POP2;
  }

  private boolean fetchesOne(MethodFlow flow) {
    for (AbstractInsnNode instruction : flow.method.instructions) {
      boolean fetches =
          instruction instanceof MethodInsnNode call
              ? program.mayBeReady(call) && !isOfLock(call)
              : instruction instanceof FieldInsnNode || instruction.getOpcode() == Opcodes.LALOAD;
      if (fetches && values.contains(flow.valueOf(instruction))) {
        return true;
      }
    }
    return flow.method.name.startsWith("lambda$")
        && flow.parameters.stream().anyMatch(values::contains);
  }

  private boolean isOfLock(MethodInsnNode call) {
    return program.declared(call).owner().equals(LOCK);
  }
}
