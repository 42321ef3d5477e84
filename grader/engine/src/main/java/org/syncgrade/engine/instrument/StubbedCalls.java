package org.syncgrade.engine.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.model.JdkStubs;
import org.syncgrade.engine.model.Monitors;
import org.syncgrade.engine.model.ProgramCalls;
import org.syncgrade.engine.model.ThreadCalls;
import org.syncgrade.engine.runtime.RealThreads;

/** Sends sleeping, printing, the clock and the like to stand-ins, and drops logging. */
enum StubbedCalls {
  CONTROLLED(JdkStubs.class) {
    @Override
    void addOwn(Map<String, StandIn> standIns) {
      for (String method :
          List.of(
              "java/lang/Thread.currentThread",
              "java/lang/System.nanoTime",
              "java/lang/System.currentTimeMillis",
              "java/lang/System.identityHashCode",
              "java/lang/Math.random",
              "java/lang/StrictMath.random",
              "java/lang/Runtime.availableProcessors",
              "java/time/Instant.now()",
              "java/util/Collections.shuffle(Ljava/util/List;)",
              "java/util/concurrent/ThreadLocalRandom.current")) {
        standIns.put(method, new StandIn(home, method.replaceAll(".*\\.|\\(.*", "")));
      }
      String monitors = Type.getInternalName(Monitors.class);
      standIns.put("java/lang/Object.wait", new StandIn(monitors, "await"));
      standIns.put("java/lang/Object.notify", new StandIn(monitors, "signal"));
      standIns.put("java/lang/Object.notifyAll", new StandIn(monitors, "signalAll"));
      standIns.put("java/lang/Thread.holdsLock", new StandIn(monitors, "holdsLock"));
      standIns.put("java/util/concurrent/TimeUnit.timedWait", new StandIn(monitors, "await"));

      String threads = Type.getInternalName(ThreadCalls.class);
      for (String name : List.of("sleep", "join", "isAlive", "interrupted", "activeCount")) {
        standIns.put("java/lang/Thread." + name, new StandIn(threads, name));
      }
      standIns.put("java/util/concurrent/TimeUnit.sleep", new StandIn(threads, "sleep"));
      standIns.put("java/util/concurrent/TimeUnit.timedJoin", new StandIn(threads, "join"));
      standIns.replaceAll(
          (method, standIn) ->
              standIn.name().equals("exit") ? new StandIn(threads, "exit") : standIn);
      Map.of(
              "java/lang/Thread.setDaemon", "setDaemon",
              "java/lang/Thread.setDefaultUncaughtExceptionHandler",
                  "setDefaultUncaughtExceptionHandler",
              "java/time/LocalDate.now()", "localDate",
              "java/time/LocalDateTime.now()", "localDateTime",
              "java/time/LocalTime.now()", "localTime",
              "java/time/ZonedDateTime.now()", "zonedDateTime",
              "java/util/Calendar.getInstance()", "calendar",
              "java/util/UUID.randomUUID", "randomUuid")
          .forEach((method, name) -> standIns.put(method, new StandIn(PROGRAM_CALLS, name)));
    }
  },
  REAL(RealThreads.class) {
    @Override
    void addOwn(Map<String, StandIn> standIns) {
      standIns.put("java/lang/Thread.getName", new StandIn(home, "getName"));
      standIns.put("java/lang/Thread.getId", new StandIn(home, "getId"));
    }
  };

  /** A static method that takes the receiver, if there is one, as its first argument. */
  record StandIn(String owner, String name) {}

  private static final String PROGRAM_CALLS = Type.getInternalName(ProgramCalls.class);
  private static final Set<String> LOGGERS =
      Set.of("java/util/logging/Logger", "java/lang/System$Logger");
  private static final Set<String> POINTLESS =
      Set.of(
          "java/lang/Throwable.printStackTrace",
          "java/lang/Thread.dumpStack",
          "java/lang/System.gc",
          "java/lang/Runtime.gc");
  private static final Set<String> COSTLY =
      Set.of(
          "java/lang/String.format",
          "java/lang/String.formatted",
          "java/lang/String.matches",
          "java/lang/String.repeat",
          "java/lang/String.replaceAll",
          "java/lang/String.split");
  private static final Set<String> GENERATORS =
      Set.of("java/util/Random", "java/util/SplittableRandom", "java/security/SecureRandom");

  final String home;

  StubbedCalls(Class<?> home) {
    this.home = Type.getInternalName(home);
  }

  abstract void addOwn(Map<String, StandIn> standIns);

  void redirect(ClassNode type, Hierarchy hierarchy) {
    Map<String, StandIn> standIns = standIns();
    for (MethodNode method : type.methods) {
      if (this != REAL) {
        modelGenerators(method);
      }
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call) {
          redirect(method.instructions, call, standIns, hierarchy);
        } else if (instruction instanceof FieldInsnNode field
            && field.owner.equals("java/lang/System")
            && (this != REAL || !field.name.equals("in"))) {
          boolean in = field.name.equals("in");
          method.instructions.set(
              field,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC,
                  in ? PROGRAM_CALLS : home,
                  in ? "in" : "out",
                  "()" + field.desc));
        }
      }
    }
  }

  private Map<String, StandIn> standIns() {
    Map<String, StandIn> standIns = new HashMap<>();
    standIns.put("java/lang/Thread.sleep", new StandIn(home, "sleep"));
    standIns.put("java/util/concurrent/TimeUnit.sleep", new StandIn(home, "sleep"));
    standIns.put("java/lang/Thread.yield", new StandIn(home, "giveWay"));
    standIns.put("java/lang/Thread.onSpinWait", new StandIn(home, "giveWay"));
    standIns.put("java/lang/System.exit", new StandIn(home, "exit"));
    standIns.put("java/lang/Runtime.exit", new StandIn(home, "exit"));
    standIns.put("java/lang/Runtime.halt", new StandIn(home, "exit"));
    addOwn(standIns);
    return standIns;
  }

  private void redirect(
      InsnList code, MethodInsnNode call, Map<String, StandIn> standIns, Hierarchy hierarchy) {
    String declarer = hierarchy.resolve(new Member(call.owner, call.name, call.desc)).owner();
    String name = declarer + '.' + call.name;
    String parameters = call.desc.substring(0, call.desc.indexOf(')') + 1);
    StandIn standIn = standIns.getOrDefault(name + parameters, standIns.get(name));
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    if (standIn != null) {
      String descriptor = isStatic ? call.desc : "(L" + declarer + ';' + call.desc.substring(1);
      code.set(
          call,
          new MethodInsnNode(Opcodes.INVOKESTATIC, standIn.owner(), standIn.name(), descriptor));
    } else if (POINTLESS.contains(name)
        || (LOGGERS.contains(declarer) && call.desc.endsWith("V"))) {
      Type[] arguments = Type.getArgumentTypes(call.desc);
      for (int i = arguments.length - 1; i >= (isStatic ? 0 : -1); i--) {
        boolean wide = i >= 0 && arguments[i].getSize() == 2;
        code.insertBefore(call, new InsnNode(wide ? Opcodes.POP2 : Opcodes.POP));
      }
      code.set(
          call,
          this != REAL && LOGGERS.contains(declarer)
              ? new MethodInsnNode(Opcodes.INVOKESTATIC, PROGRAM_CALLS, "logged", "()V")
              : new InsnNode(Opcodes.NOP));
    } else if (this != REAL && COSTLY.contains(name)) {
      code.insertBefore(call, new MethodInsnNode(Opcodes.INVOKESTATIC, home, "toil", "()V"));
    } else if (this != REAL && (name + call.desc).equals("java/util/Date.<init>()V")) {
      code.insertBefore(
          call, new MethodInsnNode(Opcodes.INVOKESTATIC, home, "currentTimeMillis", "()J"));
      call.desc = "(J)V";
    } else if (this != REAL
        && GENERATORS.contains(call.owner)
        && (call.name + call.desc).equals("<init>()V")) {
      code.insertBefore(call, new MethodInsnNode(Opcodes.INVOKESTATIC, home, "seed", "()J"));
      call.desc = "(J)V";
    }
  }

  /** A generator that is given no seed may give any numbers. */
  private void modelGenerators(MethodNode method) {
    Instructions.allocations(method)
        .forEach(
            (made, constructor) -> {
              if (GENERATORS.contains(made.desc)
                  && !made.desc.endsWith("SplittableRandom")
                  && constructor.desc.equals("()V")) {
                method.instructions.remove(made.getNext());
                method.instructions.remove(made);
                method.instructions.set(
                    constructor,
                    new MethodInsnNode(
                        Opcodes.INVOKESTATIC, home, "current", "()L" + made.desc + ";"));
              }
            });
  }
}
