package org.syncgrade.engine.code;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks up members across a program and the platform, as the JVM links and dispatches them. */
public final class Hierarchy {
  private final Map<String, ClassNode> own;
  private final Map<String, Set<String>> ancestries = new HashMap<>();

  public Hierarchy(Map<String, ClassNode> own) {
    this.own = own;
  }

  public boolean isOwn(String type) {
    return own.containsKey(type);
  }

  public Optional<ClassNode> own(String type) {
    return Optional.ofNullable(own.get(type));
  }

  public Optional<ClassNode> find(String type) {
    return own(type).or(() -> Platform.outline(type));
  }

  public boolean isInterface(String type) {
    return find(type).filter(node -> (node.access & ACC_INTERFACE) != 0).isPresent();
  }

  public boolean isSubtype(String type, String ancestor) {
    return ancestry(type).contains(ancestor);
  }

  /** Returns the type, its superclasses from the nearest on, and then all their interfaces. */
  public Set<String> ancestry(String type) {
    return ancestries.computeIfAbsent(type, this::collectAncestry);
  }

  public Optional<MethodNode> method(Member method) {
    return find(method.owner()).stream()
        .flatMap(node -> node.methods.stream())
        .filter(node -> node.name.equals(method.name()) && node.desc.equals(method.descriptor()))
        .findFirst();
  }

  public boolean has(Member method, int anyOfFlags) {
    return method(method).filter(node -> (node.access & anyOfFlags) != 0).isPresent();
  }

  /** Returns the declaration that a reference links to. An unknown one stays as it is named. */
  public Member resolve(Member named) {
    List<Member> declarations = inAncestry(named).filter(this::isDeclared).toList();
    return declarations.stream()
        .filter(member -> !isInterface(member.owner()))
        .findFirst()
        .or(() -> mostSpecific(declarations).findFirst())
        .or(() -> inAncestry(named).filter(member -> find(member.owner()).isEmpty()).findFirst())
        .orElse(named);
  }

  /** Returns what a virtual call runs on an instance of exactly the method's owner. */
  public List<Member> select(Member method) {
    List<Member> declarations =
        inAncestry(method)
            .filter(member -> isDeclared(member) && !has(member, ACC_PRIVATE | ACC_STATIC))
            .toList();
    return declarations.stream()
        .filter(member -> !isInterface(member.owner()))
        .findFirst()
        .map(Stream::of)
        .orElseGet(() -> mostSpecific(declarations))
        .filter(member -> !has(member, ACC_ABSTRACT))
        .toList();
  }

  private Stream<Member> inAncestry(Member member) {
    return ancestry(member.owner()).stream().map(member::in);
  }

  private Stream<Member> mostSpecific(List<Member> declarations) {
    return declarations.stream()
        .filter(
            member ->
                declarations.stream()
                    .noneMatch(
                        other ->
                            !other.equals(member) && isSubtype(other.owner(), member.owner())));
  }

  private boolean isDeclared(Member member) {
    return method(member).isPresent()
        || find(member.owner()).stream()
            .flatMap(node -> node.fields.stream())
            .anyMatch(
                field ->
                    field.name.equals(member.name()) && field.desc.equals(member.descriptor()));
  }

  private Set<String> collectAncestry(String type) {
    Set<String> found = new LinkedHashSet<>();
    String next = type;
    while (next != null && found.add(next)) {
      next = find(next).map(node -> node.superName).orElse(null);
    }
    List<String> pending = new ArrayList<>(found);
    for (int i = 0; i < pending.size(); i++) {
      for (String name : find(pending.get(i)).map(node -> node.interfaces).orElse(List.of())) {
        if (found.add(name)) {
          pending.add(name);
        }
      }
    }
    return found;
  }
}
