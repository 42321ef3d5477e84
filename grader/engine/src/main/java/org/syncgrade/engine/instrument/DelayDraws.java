package org.syncgrade.engine.instrument;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.model.JdkStubs;

/**
 * Marks the random numbers that decide nothing but the length of a sleep, as in {@code
 * sleep(current().nextInt(limit))} and {@code sleep((long) (Math.random() * 10))}. A sleep orders
 * nothing, so one such number stands for all, and a search that draws it can still be complete.
 */
final class DelayDraws {
  private static final String AMBIENT = Type.getInternalName(JdkStubs.class);
  private static final Set<Integer> CASTS = Set.of(Opcodes.I2L, Opcodes.D2L, Opcodes.D2I);

  private DelayDraws() {}

  /** Follows {@link StubbedCalls}, whose stand-ins it looks for. */
  static void mark(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && endsInSleep(afterDraw(call))) {
          call.name += "ForDelay";
        }
      }
    }
  }

  /** Returns the instruction that gets a number which is not negative, if the call starts one. */
  private static @Nullable AbstractInsnNode afterDraw(MethodInsnNode call) {
    if (isAmbient(call, "random")) {
      AbstractInsnNode factor = next(call);
      boolean scaled = isPositive(factor) && next(factor).getOpcode() == Opcodes.DMUL;
      return scaled ? next(next(factor)) : null;
    } else if (isAmbient(call, "current")) {
      AbstractInsnNode bound = next(call);
      return (isPositive(bound) || bound.getOpcode() == Opcodes.ILOAD)
              && next(bound) instanceof MethodInsnNode draw
              && (draw.name + draw.desc).equals("nextInt(I)I")
              && draw.owner.startsWith("java/util/")
              && draw.getOpcode() != Opcodes.INVOKESTATIC
          ? next(draw)
          : null;
    }
    return null;
  }

  private static boolean endsInSleep(@Nullable AbstractInsnNode start) {
    AbstractInsnNode at = start;
    while (at != null && CASTS.contains(at.getOpcode())) {
      at = next(at);
    }
    return at instanceof MethodInsnNode call
        && isAmbient(call, "sleep")
        && call.desc.endsWith("J)V");
  }

  private static boolean isPositive(AbstractInsnNode push) {
    return (push.getOpcode() >= Opcodes.ICONST_1 && push.getOpcode() <= Opcodes.ICONST_5)
        || (push instanceof IntInsnNode small
            && push.getOpcode() != Opcodes.NEWARRAY
            && small.operand > 0)
        || (push instanceof LdcInsnNode large
            && large.cst instanceof Number number
            && number.doubleValue() > 0);
  }

  private static boolean isAmbient(MethodInsnNode call, String name) {
    return call.owner.equals(AMBIENT) && call.name.equals(name);
  }

  /** Skips labels and line numbers. No method ends with an instruction that this is asked of. */
  private static AbstractInsnNode next(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    return next.getOpcode() < 0 ? next(next) : next;
  }
}
