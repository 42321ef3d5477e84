package org.syncgrade.judge.scenario;

import java.util.Arrays;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.syncgrade.engine.code.ClassSet;

/**
 * Spots {@code log += "."}, which costs more with every lap although it counts as no more steps.
 */
final class Concatenations {
  private static final Set<Integer> STORES =
      Set.of(Opcodes.ASTORE, Opcodes.AASTORE, Opcodes.PUTFIELD, Opcodes.PUTSTATIC);

  private Concatenations() {}

  static boolean anyIsStored(ClassSet classes) {
    return classes.parse(ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES).stream()
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> Arrays.stream(method.instructions.toArray()))
        .anyMatch(
            instruction ->
                instruction instanceof InvokeDynamicInsnNode call
                    && call.name.startsWith("makeConcat")
                    && STORES.contains(call.getNext().getOpcode()));
  }
}
