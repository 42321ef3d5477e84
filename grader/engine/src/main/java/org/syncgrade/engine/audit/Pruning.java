package org.syncgrade.engine.audit;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/**
 * Cuts a program down to what is reachable. This, and not the precision of the analysis, is what
 * keeps unaudited code from running: it is no longer there.
 */
final class Pruning {
  private Pruning() {}

  /** Returns the classes that {@code root} needs. It changes the hierarchy's own classes. */
  static ClassSet keepReachable(String root, Hierarchy hierarchy, Reachability reach) {
    Map<String, ClassNode> kept = new TreeMap<>();
    Queue<String> wanted = new ArrayDeque<>(List.of(root));
    while (!wanted.isEmpty()) {
      ClassNode type = hierarchy.own(wanted.remove()).orElse(null);
      if (type != null && kept.put(type.name, type) == null) {
        dropMembers(type, reach);
        collectNames(type, wanted);
      }
    }
    Map<String, byte[]> files = new TreeMap<>();
    for (ClassNode type : kept.values()) {
      type.innerClasses.removeIf(
          inner -> hierarchy.isOwn(inner.name) && !kept.containsKey(inner.name));
      retain(type.nestMembers, kept.keySet());
      retain(type.permittedSubclasses, kept.keySet());
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      files.put(type.name, writer.toByteArray());
    }
    return ClassSet.of(files);
  }

  private static void dropMembers(ClassNode type, Reachability reach) {
    // An atomic field updater reaches a volatile field by its name alone.
    type.fields.removeIf(
        field ->
            (field.access & (Opcodes.ACC_VOLATILE | Opcodes.ACC_STATIC)) != Opcodes.ACC_VOLATILE
                && !reach.isLinked(new Member(type.name, field.name, field.desc)));
    List<MethodNode> declared = List.copyOf(type.methods);
    type.methods.clear();
    for (MethodNode method : declared) {
      Member member = new Member(type.name, method.name, method.desc);
      if (reach.canRun(member)) {
        type.methods.add(method);
      } else if (reach.isLinked(member)) {
        type.methods.add(emptied(method));
      }
    }
  }

  /** A call links to this method, though no object that would run it is ever made. */
  private static MethodNode emptied(MethodNode method) {
    int access = method.access & ~(ACC_NATIVE | ACC_SYNCHRONIZED);
    MethodNode empty = new MethodNode(access, method.name, method.desc, null, null);
    if ((access & ACC_ABSTRACT) == 0) {
      empty.visitInsn(ACONST_NULL);
      empty.visitInsn(ATHROW);
      empty.visitMaxs(1, Type.getArgumentsAndReturnSizes(method.desc) >> 2);
    }
    return empty;
  }

  /** Adds every class that {@code type} names, other than in the lists of what it contains. */
  private static void collectNames(ClassNode type, Queue<String> names) {
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            names.add(name);
            return name;
          }
        };
    type.accept(
        new ClassRemapper(new ClassNode(), collector) {
          @Override
          public void visitNestMember(String member) {}

          @Override
          public void visitPermittedSubclass(String subclass) {}

          @Override
          public void visitInnerClass(
              String name, @Nullable String outer, @Nullable String simple, int access) {
            if (name.equals(type.name) && outer != null) {
              names.add(outer);
            }
          }
        });
  }

  private static void retain(@Nullable List<String> names, Set<String> kept) {
    if (names != null) {
      names.retainAll(kept);
    }
  }
}
