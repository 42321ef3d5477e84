package org.syncgrade.engine.audit;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;

/**
 * Rapid type analysis (Bacon and Sweeney, 1996): a virtual call reaches a method only if reachable
 * code creates an object that would run it.
 */
final class Reachability {
  private record VirtualCall(Member named, SourceLine site) {}

  private record ReadyLink(String through, Member declared, SourceLine site) {}

  private final Hierarchy hierarchy;
  private final Queue<Member> unread = new ArrayDeque<>();
  private final Set<Member> runnable = new HashSet<>();
  private final Set<Member> linked = new HashSet<>();
  private final Set<String> initialised = new HashSet<>();
  private final Set<String> instantiated = new LinkedHashSet<>();
  private final Set<VirtualCall> virtualCalls = new LinkedHashSet<>();
  private final Set<ReadyLink> readyLinks = new LinkedHashSet<>();
  private final Set<Use> uses = new LinkedHashSet<>();

  Reachability(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** Follows all that has been reached so far to its end, and returns what it uses. */
  Set<Use> complete() {
    while (!unread.isEmpty()) {
      Member method = unread.remove();
      ClassNode owner = hierarchy.own(method.owner()).orElseThrow();
      Links.follow(owner, hierarchy.method(method).orElseThrow(), this);
    }
    readyLinks.forEach(link -> add(classify(link)));
    return uses;
  }

  boolean canRun(Member method) {
    return runnable.contains(method);
  }

  /** Tells whether the member must exist for reachable code to link. */
  boolean isLinked(Member member) {
    return linked.contains(member);
  }

  void add(Use use) {
    uses.add(use);
  }

  /** Code names a class without touching it, as a cast does. */
  void mention(Type type, SourceLine site) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    if (element.getSort() == Type.OBJECT) {
      String name = element.getInternalName();
      if (hierarchy.find(name).isEmpty()) {
        add(Use.ofClass(Capability.OUTSIDE, name, site));
      } else if (hierarchy.isOwn(name) && hierarchy.isSubtype(name, "java/lang/Enum")) {
        // EnumSet, EnumMap and valueOf call it by reflection.
        link(new Member(name, "values", "()[L" + name + ";"), true, site);
      }
    }
  }

  /** Code accesses a field, or calls a method without dispatch. */
  void link(Member named, boolean isStatic, SourceLine site) {
    Member declared = resolve(named, site);
    if (isStatic) {
      initialise(declared.owner());
    }
    run(declared);
  }

  /**
   * Code asks for a handle on a field. Where that is not the program's, no constant may show it.
   */
  void lookUp(FieldLookup lookup, SourceLine site) {
    lookup.ownFields(hierarchy).forEach(field -> link(field, lookup.isStatic(), site));
    String owner = String.valueOf(lookup.owner()).replace('/', '.');
    if (lookup.reachesOutside(hierarchy)) {
      add(
          new Use(
              Capability.OUTSIDE,
              owner,
              owner,
              Objects.requireNonNullElse(lookup.name(), ""),
              site));
    } else if (lookup.isStatic() && lookup.owner() == null) {
      // Nothing would tell which class it initialises.
      add(Use.keyword(Capability.UNMODELLED, "findStaticVarHandle", site));
    }
  }

  void construct(Member constructor, SourceLine site) {
    instantiate(constructor.owner());
    link(constructor, false, site);
  }

  void callVirtual(Member named, SourceLine site) {
    if (hierarchy.has(hierarchy.resolve(named), Opcodes.ACC_PRIVATE)) {
      link(named, false, site);
    } else {
      resolve(named, site);
      dispatchEverywhere(named, site);
    }
  }

  /** Something calls a method on whatever has it. */
  void dispatchEverywhere(Member method, SourceLine site) {
    VirtualCall call = new VirtualCall(method, site);
    if (virtualCalls.add(call)) {
      List.copyOf(instantiated).forEach(type -> dispatch(call, type));
    }
  }

  /** Code creates an object of this class, or a lambda of this interface. */
  void instantiate(String type) {
    if (!hierarchy.isOwn(type) || !instantiated.add(type)) {
      return;
    }
    initialise(type);
    SourceLine site = SourceLine.of(hierarchy.own(type).orElseThrow());
    List.copyOf(virtualCalls).forEach(call -> dispatch(call, type));
    for (String ancestor : hierarchy.ancestry(type)) {
      Callbacks.of(ancestor, hierarchy)
          .forEach(callback -> dispatch(new VirtualCall(callback, site), type));
    }
  }

  private Member resolve(Member named, SourceLine site) {
    Member declared = hierarchy.resolve(named);
    if (hierarchy.isOwn(declared.owner())) {
      linked.add(declared);
    } else {
      linkReady(named.owner(), declared, site);
    }
    return declared;
  }

  private void linkReady(String named, Member declared, SourceLine site) {
    String through =
        hierarchy.ancestry(named).stream()
            .filter(type -> !hierarchy.isOwn(type) && hierarchy.isSubtype(type, declared.owner()))
            .findFirst()
            .orElse(declared.owner());
    if (readyLinks.add(new ReadyLink(through, declared, site))) {
      Callbacks.askedFor(declared).forEach(task -> dispatchEverywhere(task, site));
    }
  }

  private void dispatch(VirtualCall call, String type) {
    if (!hierarchy.isSubtype(type, call.named().owner())) {
      return;
    }
    Member declared = hierarchy.resolve(call.named());
    for (Member target : hierarchy.select(call.named().in(type))) {
      run(target);
      if (!hierarchy.isOwn(target.owner())
          && !hierarchy.isSubtype(target.owner(), declared.owner())) {
        // An inherited JDK method stands in for one of an unrelated interface.
        linkReady(type, target, call.site());
      }
      if (!hierarchy.has(declared, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
          && !Platform.packageOf(target.owner()).equals(Platform.packageOf(declared.owner()))) {
        run(declared); // A package's own method is not overridden from another package.
      }
    }
  }

  private void initialise(String type) {
    if (!hierarchy.isOwn(type) || !initialised.add(type)) {
      return;
    }
    run(new Member(type, "<clinit>", "()V"));
    SourceLine site = SourceLine.of(hierarchy.own(type).orElseThrow());
    mention(Type.getObjectType(type), site);
    for (String ancestor : hierarchy.ancestry(type)) {
      if (!hierarchy.isOwn(ancestor)) {
        if (!Capability.isListed(ancestor, hierarchy) && isDirectSupertype(ancestor, type)) {
          add(Use.ofClass(Capability.OUTSIDE, ancestor, site));
        }
      } else if (!hierarchy.isInterface(ancestor) || hasDefaultMethod(ancestor)) {
        initialise(ancestor);
      }
    }
  }

  private boolean isDirectSupertype(String ancestor, String type) {
    return hierarchy.ancestry(type).stream()
        .flatMap(name -> hierarchy.own(name).stream())
        .anyMatch(node -> ancestor.equals(node.superName) || node.interfaces.contains(ancestor));
  }

  private boolean hasDefaultMethod(String type) {
    return hierarchy.own(type).orElseThrow().methods.stream()
        .anyMatch(method -> (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0);
  }

  private void run(Member member) {
    boolean isOwnMethod = hierarchy.isOwn(member.owner()) && hierarchy.method(member).isPresent();
    if (isOwnMethod && runnable.add(member)) {
      unread.add(member);
    }
  }

  private Use classify(ReadyLink link) {
    Member declared = link.declared();
    Capability capability = Capability.of(declared, hierarchy);
    // A program's own Lock borrows nothing, and a lock of the JDK is charged where it is made.
    boolean ownImplementation =
        capability != Capability.OUTSIDE
            && hierarchy.isInterface(declared.owner())
            && hierarchy.has(declared, Opcodes.ACC_ABSTRACT)
            && declared.owner().startsWith("java/util/concurrent/")
            && instantiated.stream().anyMatch(type -> hierarchy.isSubtype(type, declared.owner()));
    String type = link.through().replace('/', '.');
    String declarer = declared.owner().replace('/', '.');
    Capability gained = ownImplementation ? Capability.FREE : capability;
    return new Use(gained, type, declarer, declared.name(), link.site());
  }
}
