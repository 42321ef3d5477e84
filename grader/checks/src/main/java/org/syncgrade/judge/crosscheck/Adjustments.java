package org.syncgrade.judge.crosscheck;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.runtime.RealThreads;

/**
 * Changes calls of the JDK so that a solution meets on real threads what it met in the engine: a
 * time-out may come at once, the clock is virtual, and the rubric may make every semaphore fair.
 *
 * @param stress whether threads run freely, and not under the model checker
 */
record Adjustments(boolean stress, boolean fifoSemaphores) {
  private static final String STAND_INS = Type.getInternalName(StandIns.class);
  private static final String TIME_UNIT = Type.getDescriptor(TimeUnit.class);

  List<ClassNode> apply(ClassSet classes) {
    List<ClassNode> types = classes.parse(0);
    for (CallSite site : CallSite.allIn(types)) {
      site.code().insertBefore(site.call(), adjust(site.call(), site.declarer()));
      site.code().remove(site.call());
    }
    return types;
  }

  /** Returns the code that takes the place of a call. */
  private InsnList adjust(MethodInsnNode call, String declarer) {
    MethodNode code = new MethodNode();
    String name = declarer + "." + call.name;
    boolean concurrent = declarer.startsWith("java/util/concurrent/");
    Member declared = new Member(declarer, call.name, call.desc);
    String entry = JdkTable.CROSS.of(declared);
    if ("stand-in".equals(entry)) {
      String receiver = call.getOpcode() == INVOKESTATIC ? "(" : "(L" + declarer + ";";
      code.visitMethodInsn(
          INVOKESTATIC, STAND_INS, call.name, receiver + call.desc.substring(1), false);
      return code.instructions;
    }
    if ("timed-on-monitor".equals(entry)) {
      timedWait(call, code);
      return code.instructions;
    }
    if (call.itf && declarer.equals("java/lang/Object") && call.getOpcode() != INVOKESPECIAL) {
      // From JDK 18 on, list.notify() is an interface call, which the model checker overlooks.
      code.visitMethodInsn(INVOKEVIRTUAL, declarer, call.name, call.desc, false);
      return code.instructions;
    }
    if ("argument model.JdkStubs.clock".equals(JdkTable.STUB.of(declared))) {
      readVirtualClock(call, code);
    } else if ((name + call.desc).equals("java/util/Date.<init>()V")) {
      code.visitMethodInsn(INVOKESTATIC, STAND_INS, "currentTimeMillis", "()J", false);
      call.desc = "(J)V";
    } else if (name.equals(Type.getInternalName(RealThreads.class) + ".sleep")) {
      call.owner = STAND_INS;
    } else if (concurrent && call.name.equals("awaitUntil")) {
      code.visitMethodInsn(
          INVOKESTATIC, STAND_INS, "expired", "(Ljava/util/Date;)Ljava/util/Date;", false);
    } else if ("timed-in-nanos".equals(entry)) {
      countAsSleep("NANOSECONDS", code);
      shorten(code);
    } else if (concurrent
        && !name.endsWith("TimeUnit.convert")
        && call.desc.contains("J" + TIME_UNIT + ")")) {
      countAsSleep(code);
      shorten(code);
      pushUnit("NANOSECONDS", code);
    } else if (fifoSemaphores && name.equals("java/util/concurrent/Semaphore.<init>")) {
      if (call.desc.equals("(IZ)V")) {
        code.visitInsn(POP);
      }
      code.visitInsn(ICONST_1);
      call.desc = "(IZ)V";
    }
    call.accept(code);
    return code.instructions;
  }

  /** Each {@code now} of {@code java.time} has a twin that takes a clock. */
  private static void readVirtualClock(MethodInsnNode call, MethodNode code) {
    String clock = Type.getDescriptor(Clock.class);
    int end = call.desc.indexOf(')') + 1;
    String source = end == 2 ? "systemDefaultZone" : "system";
    code.visitMethodInsn(
        INVOKESTATIC, STAND_INS, source, call.desc.substring(0, end) + clock, false);
    call.desc = "(" + clock + ")" + call.desc.substring(end);
  }

  /** The model checker skips a timed wait and keeps the monitor, so its release is spelt out. */
  private void timedWait(MethodInsnNode call, MethodNode code) {
    if (call.desc.equals("(JI)V")) {
      code.visitInsn(POP);
    }
    if (call.name.equals("timedWait")) {
      code.visitMethodInsn(
          INVOKESTATIC,
          STAND_INS,
          "monitorOf",
          "(" + TIME_UNIT + "Ljava/lang/Object;J)Ljava/lang/Object;",
          false);
    } else {
      countAsSleep("MILLISECONDS", code);
      code.visitInsn(POP2);
    }
    if (stress) {
      code.visitInsn(LCONST_1);
      code.visitMethodInsn(INVOKEVIRTUAL, "java/lang/Object", "wait", "(J)V", false);
    } else {
      code.visitInsn(DUP);
      code.visitInsn(MONITOREXIT);
      code.visitMethodInsn(
          INVOKESTATIC, Type.getInternalName(Harness.class), "letOthersRun", "()V", false);
      code.visitInsn(MONITORENTER);
    }
  }

  private static void countAsSleep(String unit, MethodNode code) {
    pushUnit(unit, code);
    countAsSleep(code);
  }

  /** Takes an amount and its unit, and leaves the amount. */
  private static void countAsSleep(MethodNode code) {
    code.visitMethodInsn(INVOKESTATIC, STAND_INS, "countAsSleep", "(J" + TIME_UNIT + ")J", false);
  }

  private static void pushUnit(String unit, MethodNode code) {
    code.visitFieldInsn(GETSTATIC, Type.getInternalName(TimeUnit.class), unit, TIME_UNIT);
  }

  /** The model checker stops the JDK's clock, so there only a time-out of 0 ever expires. */
  private void shorten(MethodNode code) {
    code.visitLdcInsn(stress ? TimeUnit.MICROSECONDS.toNanos(50) : 0L);
    code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", "min", "(JJ)J", false);
  }
}
