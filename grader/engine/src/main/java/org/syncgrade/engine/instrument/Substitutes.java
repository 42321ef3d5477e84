package org.syncgrade.engine.instrument;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/** Says which of a whole program's uses of the JDK the engine can control. */
public final class Substitutes {
  /**
   * Only the library and the models can implement these, since the JDK's own classes are refused.
   */
  private static final Set<String> INTERFACES =
      Set.of(
          "BlockingQueue",
          "CompletionService",
          "Delayed",
          "Executor",
          "ExecutorService",
          "Future",
          "RunnableFuture",
          "ScheduledExecutorService",
          "ScheduledFuture",
          "ThreadFactory",
          "TimeUnit",
          "TransferQueue",
          "locks.ReadWriteLock");

  private static final Set<String> OF_THREAD =
      Set.of(
          "activeCount",
          "getState",
          "isAlive",
          "join",
          "run",
          "setDefaultUncaughtExceptionHandler",
          "setUncaughtExceptionHandler",
          "start");

  private static final Remapper ALL =
      new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
          return ModelTypes.substitute(Library.substitute(name));
        }
      };

  private Substitutes() {}

  /** Tells whether the engine has a substitute for the class or member, or needs none. */
  public static boolean cover(Use use) {
    Capability capability = use.capability();
    if (capability == Capability.UNMODELLED || capability == Capability.THREADS) {
      String declarer = use.declarer().replace('.', '/');
      return !ALL.map(declarer).equals(declarer)
          || INTERFACES.contains(use.declarer().replace("java.util.concurrent.", ""))
          || (declarer.equals(ProgramThreads.THREAD) && OF_THREAD.contains(use.member()));
    }
    return capability.modelled()
        && capability != Capability.CPU
        && capability != Capability.TASK
        && !use.type().equals("java.lang.InheritableThreadLocal");
  }

  /** Returns the calls of methods and constructors that a substitute does not have. */
  public static List<Use> lacking(ClassSet program) {
    List<ClassNode> classes = program.parse(ClassReader.SKIP_FRAMES);
    classes.forEach(MethodReferences::expand);
    Hierarchy hierarchy = Rewriting.hierarchyOf(classes);
    List<Use> lacking = new ArrayList<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof LineNumberNode number) {
            line = number.line;
          } else if (instruction instanceof MethodInsnNode call && !links(call, hierarchy)) {
            String name = readyAncestor(call.owner, hierarchy).replace('/', '.');
            org.syncgrade.engine.audit.Site site =
                new org.syncgrade.engine.audit.Site(String.valueOf(type.sourceFile), line);
            lacking.add(new Use(Capability.UNMODELLED, name, name, call.name, site));
          }
        }
      }
    }
    return lacking;
  }

  private static boolean links(MethodInsnNode call, Hierarchy hierarchy) {
    if (call.owner.startsWith("[")
        || hierarchy.isOwn(
            hierarchy.resolve(new Member(call.owner, call.name, call.desc)).owner())) {
      return true;
    }
    String ready = readyAncestor(call.owner, hierarchy);
    boolean makesThread = ready.equals(ProgramThreads.THREAD) && call.name.equals("<init>");
    String substitute = makesThread ? ProgramThreads.MODEL : ALL.map(ready);
    if (!substitute.startsWith("org/syncgrade/engine/")) {
      return true;
    }
    String wanted = call.name + ALL.mapMethodDesc(call.desc);
    return members(substitute).map(Substitutes::signature).anyMatch(wanted::equals);
  }

  private static String readyAncestor(String type, Hierarchy hierarchy) {
    return hierarchy.ancestry(type).stream()
        .filter(name -> !hierarchy.isOwn(name))
        .findFirst()
        .orElse(type);
  }

  private static Stream<Executable> members(String substitute) {
    try {
      Class<?> type = Class.forName(substitute.replace('/', '.'));
      Stream<Executable> inherited =
          Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(level -> Stream.of(level.getDeclaredMethods()));
      return Stream.of(Stream.of(type.getConstructors()), Stream.of(type.getMethods()), inherited)
          .<Executable>flatMap(members -> members)
          .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the engine lacks " + substitute, e);
    }
  }

  private static String signature(Executable member) {
    return member instanceof Method method
        ? method.getName() + Type.getMethodDescriptor(method)
        : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
  }
}
