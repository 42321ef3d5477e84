package org.syncgrade.app.worker.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.trace.Message;

/** Checks, in the class files and without loading them, that a class can serve as an answer. */
final class Shape {
  private Shape() {}

  /** Returns what keeps the class from being the answer, if anything does. */
  static Optional<Message> fault(Declared type, ClassSet classes, Assignment<?> assignment) {
    Map<String, ClassNode> nodes = new HashMap<>();
    classes.parse(ClassReader.SKIP_CODE).forEach(node -> nodes.put(node.name, node));
    ClassNode node = nodes.get(type.internalName());
    String wanted = assignment.type().getName();
    if (node == null || !descends(node.name, assignment.type(), nodes)) {
      boolean own = type.type().supertypes().contains(assignment.type().getSimpleName());
      return Optional.of(
          Message.of(
              own ? "answer.own-interface" : "answer.no-implements",
              type,
              wanted,
              assignment.type().getSimpleName()));
    }
    if ((node.access & Opcodes.ACC_ABSTRACT) != 0) {
      return Optional.of(Message.of("answer.abstract", type));
    }
    if (node.innerClasses.stream()
        .anyMatch(it -> it.name.equals(node.name) && (it.access & Opcodes.ACC_STATIC) == 0)) {
      return Optional.of(Message.of("answer.inner", type));
    }
    Type[] parameters = assignment.constructor().stream().map(Type::getType).toArray(Type[]::new);
    String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, parameters);
    if (node.methods.stream()
        .anyMatch(it -> it.name.equals("<init>") && it.desc.equals(descriptor))) {
      return Optional.empty();
    }
    String name = type.type().name();
    String has =
        type.type().constructors().stream()
            .map(it -> name + "(" + it + ")")
            .collect(Collectors.joining(", "));
    return Optional.of(
        Message.of(
            "answer.constructor", type, name + "(" + Declared.parameters(assignment) + ")", has));
  }

  private static boolean descends(String name, Class<?> wanted, Map<String, ClassNode> nodes) {
    ClassNode node = nodes.get(name);
    if (node == null) {
      String prefix = Javac.API_PACKAGE.replace('.', '/') + "/";
      return name.startsWith(prefix)
          && Survey.apiType(name.substring(prefix.length()))
              .filter(wanted::isAssignableFrom)
              .isPresent();
    }
    return Stream.concat(Stream.of(node.superName), node.interfaces.stream())
        .anyMatch(parent -> descends(parent, wanted, nodes));
  }
}
