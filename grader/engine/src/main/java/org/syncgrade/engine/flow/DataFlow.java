package org.syncgrade.engine.flow;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.flow.FlowGraph.Node;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.Symbols;

/**
 * Finds the {@link Influence} of each value in a program, by a backward slice (Weiser, 1981) from
 * all that has an effect. It ignores the order of statements and the caller of a method, so it may
 * overrate a value. It underrates one only in that printing and sleeping are taken not to throw.
 */
public final class DataFlow {
  final FlowGraph graph = new FlowGraph();

  private final Hierarchy hierarchy;
  private final Map<Member, MethodFlow> methods = new LinkedHashMap<>();
  private final Map<String, List<Member>> bySignature = new HashMap<>();
  private final IdentityHashMap<MethodNode, MethodFlow> byNode = new IdentityHashMap<>();
  private final Map<Member, Node> fields = new HashMap<>();
  private final Map<Member, Role> roles = new HashMap<>();
  private final List<ClassNode> classes;
  private final ValidatedStamps stamps;

  /** Analyses a whole set of classes. */
  public DataFlow(List<ClassNode> classes, Hierarchy hierarchy) {
    this.classes = classes;
    this.hierarchy = hierarchy;
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (method.instructions.size() > 0) {
          Member member = new Member(type.name, method.name, method.desc);
          methods.put(member, new MethodFlow(this, type.name, method));
          byNode.put(method, methods.get(member));
          bySignature
              .computeIfAbsent(method.name + method.desc, unused -> new ArrayList<>())
              .add(member);
        }
      }
    }
    Set<MethodFlow> ordinary = new HashSet<>();
    methods.forEach(
        (member, method) -> {
          boolean entry = isCalledFromOutside(member);
          if (entry) {
            method.parameters.forEach(graph::escape);
          }
          if (entry || member.name().startsWith("lambda$")) {
            expose(method.result);
          }
          if (entry || member.name().startsWith("lambda$") || member.name().equals("<init>")) {
            addOrdinary(method, ordinary);
          }
        });
    methods
        .values()
        .forEach(one -> one.connect(!ordinary.contains(one) || one.method.name.equals("<init>")));
    FieldLookup.in(classes)
        .forEach(lookup -> lookup.ownFields(hierarchy).forEach(this::exposeField));
    graph.solve();
    stamps = new ValidatedStamps(this, methods.values());
  }

  /** Returns the influence of a local, or of an operand from the bottom, before an instruction. */
  public Influence influence(
      MethodNode method, AbstractInsnNode instruction, boolean local, int position) {
    return requireNonNull(byNode.get(method))
        .sources(instruction, local, position)
        .map(graph::influence)
        .max(Comparator.naturalOrder())
        .orElse(Influence.ALL);
  }

  /** Tells whether such a value is a stamp that the program goes on to validate. */
  public boolean isValidated(
      MethodNode method, AbstractInsnNode instruction, boolean local, int position) {
    return !stamps.values.isEmpty()
        && requireNonNull(byNode.get(method))
            .sources(instruction, local, position)
            .anyMatch(stamps.values::contains);
  }

  /** Lists the influence of every field. */
  public void describeFields(Symbols symbols) {
    symbols.storesStamps = stamps.stored;
    for (Member field : fields.keySet()) {
      if (hierarchy.isOwn(field.owner())) {
        symbols.variable(
            field.owner() + '.' + field.name(), graph.influence(requireNonNull(fields.get(field))));
      }
    }
  }

  /** Adds the calls of {@link FlowHooks} to the methods of some classes. */
  public void injectHooks(Predicate<String> owners) {
    HookInjector injector = new HookInjector(this);
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (owners.test(type.name) && byNode.containsKey(method)) {
          injector.inject(type, byNode.get(method));
        }
      }
    }
  }

  Node field(FieldInsnNode access) {
    return field(access.owner, access.name, access.desc);
  }

  Node field(String owner, String name, String descriptor) {
    Member field = hierarchy.resolve(new Member(owner, name, descriptor));
    return fields.computeIfAbsent(field, unused -> new Node());
  }

  /** Code that is not analysed gets a value. */
  void expose(Node value) {
    graph.demand(value, Influence.ALL);
    graph.escape(value);
  }

  List<MethodFlow> callees(MethodInsnNode call) {
    if (call.owner.startsWith("syncgrade/generated/")) {
      return List.of(); // Which thread initialises a class is no effect of the code that uses it.
    } else if (call.getOpcode() == Opcodes.INVOKESTATIC
        || call.getOpcode() == Opcodes.INVOKESPECIAL) {
      return Stream.ofNullable(methods.get(declared(call))).toList();
    }
    // A subclass may implement an interface by a method that it inherits from elsewhere.
    List<ClassNode> receivers =
        classes.stream().filter(type -> hierarchy.isSubtype(type.name, call.owner)).toList();
    return bySignature.getOrDefault(call.name + call.desc, List.of()).stream()
        .filter(
            one -> receivers.stream().anyMatch(type -> hierarchy.isSubtype(type.name, one.owner())))
        .map(methods::get)
        .toList();
  }

  /** Tells whether a call may run code that is not analysed. A lambda is called by such code. */
  boolean mayBeReady(MethodInsnNode call) {
    return !hierarchy.isOwn(declared(call).owner())
        || call.getOpcode() == Opcodes.INVOKEINTERFACE
        || call.owner.startsWith("syncgrade/generated/");
  }

  Role roleOf(MethodInsnNode call) {
    if (call.name.equals("newUpdater")) {
      classes.forEach(this::exposeVolatiles);
    }
    String owner = hierarchy.isOwn(call.owner) ? declared(call).owner() : call.owner;

    return roles.computeIfAbsent(new Member(owner, call.name, call.desc), Role::of);
  }

  @Nullable MethodFlow lambda(InvokeDynamicInsnNode call) {
    return call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && call.bsmArgs[1] instanceof Handle body
        ? methods.get(new Member(body.getOwner(), body.getName(), body.getDesc()))
        : null;
  }

  /** A field updater reaches a field by its name. */
  private void exposeVolatiles(ClassNode type) {
    for (FieldNode declared : type.fields) {
      if (Modifier.isVolatile(declared.access)) {
        exposeField(new Member(type.name, declared.name, declared.desc));
      }
    }
  }

  private void exposeField(Member field) {
    Node variable = field(field.owner(), field.name(), field.descriptor());
    expose(variable);
    graph.change(variable);
    graph.flow(new Node(), variable, FlowGraph.Edge.COMPUTATION);
  }

  private boolean isCalledFromOutside(Member method) {
    Stream<String> ancestors =
        classes.stream()
            .filter(
                type ->
                    !method.name().equals("<init>")
                        && hierarchy.isSubtype(type.name, method.owner()))
            .flatMap(type -> hierarchy.ancestry(type.name).stream());
    return method.name().equals("main")
        || ancestors.anyMatch(
            one -> !hierarchy.isOwn(one) && hierarchy.method(method.in(one)).isPresent());
  }

  /** Adds the methods that one calls although nothing is thrown, static initialisers apart. */
  private void addOrdinary(MethodFlow caller, Set<MethodFlow> ordinary) {
    if (ordinary.add(caller)) {
      for (int at : caller.control.normal.stream().toArray()) {
        if (caller.method.instructions.get(at) instanceof MethodInsnNode call) {
          callees(call).forEach(callee -> addOrdinary(callee, ordinary));
        }
      }
    }
  }

  Member declared(MethodInsnNode call) {
    return hierarchy.resolve(new Member(call.owner, call.name, call.desc));
  }
}
