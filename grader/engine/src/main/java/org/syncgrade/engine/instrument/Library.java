package org.syncgrade.engine.instrument;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.code.Renaming;

/** Links a whole program to {@code engine.library} in place of the JDK's classes. */
final class Library {
  static final String PACKAGE = "org/syncgrade/engine/library/";
  private static final String FUTURE_STATE = "java/util/concurrent/Future$State";

  private Library() {}

  static boolean contains(String type) {
    return type.startsWith(PACKAGE);
  }

  static boolean yieldsOnlyAtSteps(String type) {
    return contains(type) && !type.equals(PACKAGE + "ProgramCollections");
  }

  /** Tells whether a method is a step's condition, or serves one, and so runs in the scheduler. */
  static boolean runsInScheduler(ClassNode type, MethodNode method) {
    return contains(type.name) && method.name.startsWith("lambda$");
  }

  /** Returns the program together with as much of the library as it needs. */
  static ClassSet link(ClassSet program) {
    Map<String, ClassNode> linked = new TreeMap<>();
    Queue<String> needed = new ArrayDeque<>();
    Renaming renaming = new Renaming(name -> substitute(name, needed));
    List<ClassNode> classes = MethodReferences.expand(program);
    StubbedCalls.redirectToLibrary(classes);
    new ParallelCalls(classes).redirect();
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      if (at.opcode() == Opcodes.INVOKEINTERFACE && isClass(Substitutes.of(at.node().owner))) {
        at.replace().invoke(Opcodes.INVOKEVIRTUAL, at.node().owner, at.node().name, at.node().desc);
      }
    }
    classes.forEach(type -> linked.put(type.name, withoutIdleBridges(renaming.copy(type))));
    while (!needed.isEmpty()) {
      linked.computeIfAbsent(needed.remove(), name -> renaming.copy(read(name)));
    }
    return ClassSet.write(linked.values());
  }

  /** Where one class stands for two types, a bridge from one to the other repeats its target. */
  private static ClassNode withoutIdleBridges(ClassNode type) {
    Set<String> signatures = new HashSet<>();
    Predicate<MethodNode> isBridge = method -> (method.access & Opcodes.ACC_BRIDGE) != 0;
    type.methods.stream().filter(isBridge.negate()).forEach(m -> signatures.add(m.name + m.desc));
    type.methods.removeIf(isBridge.and(method -> !signatures.add(method.name + method.desc)));
    return type;
  }

  private static String substitute(String type, Queue<String> needed) {
    if (type.equals(PACKAGE + "FutureState") && Platform.outline(FUTURE_STATE).isPresent()) {
      return FUTURE_STATE;
    }
    String substitute = Substitutes.of(type);
    if (!contains(substitute)) {
      return type;
    }
    needed.add(substitute);
    return substitute;
  }

  private static boolean isClass(String type) {
    return contains(type) && (read(type).access & Opcodes.ACC_INTERFACE) == 0;
  }

  /** Without lines, a step in the library counts as a step of the student's line that called it. */
  static ClassNode read(String name) {
    return Platform.read(name, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES).orElseThrow();
  }
}
