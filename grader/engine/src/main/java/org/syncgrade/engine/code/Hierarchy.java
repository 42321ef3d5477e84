package org.syncgrade.engine.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks up members across a program and the platform, as the JVM links and dispatches them. */
public final class Hierarchy {
  private final Map<String, ClassNode> own = new HashMap<>();
  private final Map<String, Set<String>> ancestries = new HashMap<>();

  public Hierarchy(List<ClassNode> program) {
    program.forEach(type -> own.put(type.name, type));
  }

  public boolean isOwn(String type) {
    return own.containsKey(type);
  }

  public Optional<ClassNode> own(String type) {
    return Optional.ofNullable(own.get(type));
  }

  Set<String> ownNames() {
    return new TreeSet<>(own.keySet());
  }

  public Optional<ClassNode> find(String type) {
    return own(type).or(() -> Platform.outline(type));
  }

  public boolean is(String type, int anyOfFlags) {
    return find(type).filter(node -> (node.access & anyOfFlags) != 0).isPresent();
  }

  public boolean isInterface(String type) {
    return is(type, Opcodes.ACC_INTERFACE);
  }

  public boolean isSubtype(String type, String ancestor) {
    return ancestry(type).contains(ancestor);
  }

  /** Returns the type, its superclasses from the nearest on, and then all their interfaces. */
  public Set<String> ancestry(String type) {
    return ancestries.computeIfAbsent(type, this::collectAncestry);
  }

  String commonSupertype(String one, String other) {
    if (isSubtype(one, other) || isSubtype(other, one)) {
      return isSubtype(one, other) ? other : one;
    }
    // Restoring a variable casts it to this type, so it must be public.
    return ancestry(one).stream()
        .filter(
            type -> !isInterface(type) && isSubtype(other, type) && is(type, Opcodes.ACC_PUBLIC))
        .findFirst()
        .orElse(Platform.OBJECT);
  }

  public Optional<FieldNode> field(Member field) {
    return find(field.owner()).stream()
        .flatMap(node -> node.fields.stream())
        .filter(node -> node.name.equals(field.name()) && node.desc.equals(field.descriptor()))
        .findFirst();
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
    return nearest(named, member -> method(member).isPresent() || field(member).isPresent())
        .findFirst()
        .or(() -> inAncestry(named).filter(member -> find(member.owner()).isEmpty()).findFirst())
        .orElse(named);
  }

  /** Returns what a virtual call runs on an instance of exactly the method's owner. */
  public List<Member> select(Member method) {
    int undispatched = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
    return nearest(method, member -> method(member).isPresent() && !has(member, undispatched))
        .filter(member -> !has(member, Opcodes.ACC_ABSTRACT))
        .toList();
  }

  private Stream<Member> inAncestry(Member member) {
    return ancestry(member.owner()).stream().map(member::in);
  }

  /**
   * Returns the declaration in the nearest class, or else those in the most specific interfaces.
   */
  private Stream<Member> nearest(Member named, Predicate<Member> isDeclared) {
    List<Member> all = inAncestry(named).filter(isDeclared).toList();
    Optional<Member> inClass = all.stream().filter(one -> !isInterface(one.owner())).findFirst();
    return inClass.isPresent() ? inClass.stream() : all.stream().filter(one -> !isHidden(one, all));
  }

  private boolean isHidden(Member one, List<Member> all) {
    return all.stream()
        .anyMatch(other -> !other.equals(one) && isSubtype(other.owner(), one.owner()));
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
