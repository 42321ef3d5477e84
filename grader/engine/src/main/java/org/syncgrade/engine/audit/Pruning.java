package org.syncgrade.engine.audit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Renaming;

/**
 * Cuts a program down to what is reachable. This, and not the precision of the analysis, is what
 * keeps unaudited code from running: it is no longer there.
 */
final class Pruning {
  private Pruning() {}

  /** Returns the classes that {@code root} needs. It changes the hierarchy's own classes. */
  static Collection<ClassNode> keepReachable(String root, Hierarchy hierarchy, Reachability reach) {
    Map<String, ClassNode> kept = new TreeMap<>();
    Queue<String> wanted = new ArrayDeque<>(List.of(root));
    while (!wanted.isEmpty()) {
      ClassNode type = hierarchy.own(wanted.remove()).orElse(null);
      if (type != null && kept.put(type.name, type) == null) {
        dropMembers(type, reach);
        collectNames(type, wanted);
      }
    }

    for (ClassNode type : kept.values()) {
      type.innerClasses.removeIf(it -> hierarchy.isOwn(it.name) && !kept.containsKey(it.name));
      Stream.of(type.nestMembers, type.permittedSubclasses)
          .filter(Objects::nonNull)
          .forEach(names -> names.retainAll(kept.keySet()));
    }
    return kept.values();
  }

  private static void dropMembers(ClassNode type, Reachability reach) {
    // An atomic field updater reaches a volatile field by its name alone.
    type.fields.removeIf(
        field ->
            (field.access & (Opcodes.ACC_VOLATILE | Opcodes.ACC_STATIC)) != Opcodes.ACC_VOLATILE
                && !reach.isLinked(new Member(type.name, field.name, field.desc)));
    for (MethodNode method : List.copyOf(type.methods)) {
      Member member = new Member(type.name, method.name, method.desc);
      if (!reach.canRun(member) && reach.isLinked(member)) {
        type.methods.set(type.methods.indexOf(method), emptied(method));
      } else if (!reach.canRun(member)) {
        type.methods.remove(method);
      }
    }
  }

  /** A call links to this method, though no object that would run it is ever made. */
  private static MethodNode emptied(MethodNode method) {
    int access = method.access & ~(Opcodes.ACC_NATIVE | Opcodes.ACC_SYNCHRONIZED);
    MethodNode empty = new MethodNode(access, method.name, method.desc, null, null);
    if ((access & Opcodes.ACC_ABSTRACT) == 0) {
      Assembler.atEnd(empty).op(Opcodes.ACONST_NULL, Opcodes.ATHROW);
    }
    return empty;
  }

  /** Adds every class that {@code type} names, other than in the lists of what it contains. */
  private static void collectNames(ClassNode type, Queue<String> names) {
    Renaming collector =
        new Renaming(
            name -> {
              names.add(name);
              return name;
            });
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
}
