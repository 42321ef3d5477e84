package org.syncgrade.engine.instrument;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;

/** Links a whole program to {@code engine.library} in place of the JDK's classes. */
final class Library {
  private static final String PACKAGE = "org/syncgrade/engine/library/";

  private Library() {}

  static boolean contains(String type) {
    return type.startsWith(PACKAGE);
  }

  static boolean yieldsOnlyAtSteps(String type) {
    return contains(type) && !type.equals(PACKAGE + "ProgramCollections");
  }

  /** Tells whether a method is a step's condition, or serves one, and so runs in the scheduler. */
  static boolean runsInScheduler(ClassNode type, MethodNode method) {
    return contains(type.name)
        && (method.name.startsWith("lambda$")
            || (method.invisibleAnnotations != null
                && method.invisibleAnnotations.stream()
                    .anyMatch(mark -> mark.desc.equals("L" + PACKAGE + "InScheduler;"))));
  }

  /** Returns the program together with as much of the library as it needs. */
  static ClassSet link(ClassSet program) {
    Map<String, ClassNode> linked = new TreeMap<>();
    Queue<String> needed = new ArrayDeque<>();
    UnaryOperator<String> names =
        name -> {
          String substitute = Substitutes.of(name);
          if (!contains(substitute)) {
            return name;
          }
          needed.add(substitute);
          return substitute;
        };
    for (ClassNode type : program.parse(ClassReader.SKIP_FRAMES)) {
      MethodReferences.expand(type);
      callClassesAsClasses(type);
      linked.put(type.name, Substitutes.remapped(type, names));
    }
    while (!needed.isEmpty()) {
      String name = needed.remove();
      if (!linked.containsKey(name)) {
        linked.put(name, Substitutes.remapped(read(name), names));
      }
    }
    return ClassFiles.asTheyAre(List.copyOf(linked.values()));
  }

  private static void callClassesAsClasses(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call
            && call.getOpcode() == Opcodes.INVOKEINTERFACE
            && isClass(Substitutes.of(call.owner))) {
          call.setOpcode(Opcodes.INVOKEVIRTUAL);
          call.itf = false;
        }
      }
    }
  }

  private static boolean isClass(String type) {
    return contains(type) && (read(type).access & Opcodes.ACC_INTERFACE) == 0;
  }

  /** Without lines, a step in the library counts as a step of the student's line that called it. */
  private static ClassNode read(String name) {
    try (InputStream in = Library.class.getResourceAsStream("/" + name + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(requireNonNull(in, name))
          .accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return type;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
