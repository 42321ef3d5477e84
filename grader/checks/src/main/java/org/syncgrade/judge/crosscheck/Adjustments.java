package org.syncgrade.judge.crosscheck;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.runtime.VirtualTime;

/**
 * Changes calls of the JDK so that a solution meets on real threads what it met in the engine: a
 * time-out may come at once, and the rubric may make every semaphore fair.
 *
 * @param stress whether threads run freely, and not under the model checker
 */
record Adjustments(boolean stress, boolean fifoSemaphores) {
  private static final Type TIME_UNIT = Type.getType(TimeUnit.class);

  void apply(List<ClassNode> classes) {
    Hierarchy hierarchy = new Hierarchy(classes);
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      MethodInsnNode call = at.node();
      Member declared = hierarchy.resolve(Member.of(call));
      String name = declared.owner() + "." + call.name;
      boolean concurrent = name.startsWith("java/util/concurrent/");
      String entry = JdkTable.CROSS.of(declared);
      if ("timed-on-monitor".equals(entry)) {
        timedWait(call, at.replace());
      } else if (at.opcode() == Opcodes.INVOKEINTERFACE
          && declared.owner().equals(Platform.OBJECT)) {
        // From JDK 18 on, list.notify() is an interface call, which the model checker overlooks.
        at.replace().invoke(Opcodes.INVOKEVIRTUAL, Platform.OBJECT, call.name, call.desc);
      } else if (concurrent && call.name.equals("awaitUntil")) {
        at.before().call(VirtualTime.class, "expired");
      } else if ("timed-in-nanos".equals(entry)) {
        shorten(push(TimeUnit.NANOSECONDS, at.before()));
      } else if (concurrent
          && !name.endsWith("TimeUnit.convert")
          && call.desc.contains("J" + TIME_UNIT + ")")) {
        push(TimeUnit.NANOSECONDS, shorten(at.before()));
      } else if (fifoSemaphores && name.equals("java/util/concurrent/Semaphore.<init>")) {
        at.before().op(call.desc.equals("(IZ)V") ? Opcodes.POP : Opcodes.NOP).push(1);
        call.desc = "(IZ)V";
      }
    }
  }

  /** The model checker skips a timed wait and keeps the monitor, so its release is spelt out. */
  private void timedWait(MethodInsnNode call, Assembler code) {
    if (call.name.equals("timedWait")) {
      code.call(VirtualTime.class, "monitorOf");
    } else {
      code.op(call.desc.equals("(JI)V") ? Opcodes.POP : Opcodes.NOP);
      push(TimeUnit.MILLISECONDS, code).call(VirtualTime.class, "pass").op(Opcodes.POP2);
    }
    if (stress) {
      code.push(1L).invoke(Opcodes.INVOKEVIRTUAL, Platform.OBJECT, "wait", "(J)V");
    } else {
      code.op(Opcodes.DUP, Opcodes.MONITOREXIT);
      code.call(Harness.class, "letOthersRun").op(Opcodes.MONITORENTER);
    }
  }

  /**
   * Takes an amount and its unit, and leaves a few nanoseconds. The model checker stops the JDK's
   * clock, so there only a time-out of 0 ever expires.
   */
  private Assembler shorten(Assembler code) {
    code.call(VirtualTime.class, "pass").push(stress ? TimeUnit.MICROSECONDS.toNanos(50) : 0L);
    return code.invoke(Opcodes.INVOKESTATIC, "java/lang/Math", "min", "(JJ)J");
  }

  private static Assembler push(TimeUnit unit, Assembler code) {
    String owner = TIME_UNIT.getInternalName();
    return code.field(Opcodes.GETSTATIC, owner, unit.name(), TIME_UNIT.getDescriptor());
  }
}
