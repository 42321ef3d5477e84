package org.syncgrade.engine.audit;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;

/**
 * The part of a program that can run.
 *
 * @param classes the reachable classes, without the members that nothing reaches
 * @param uses all that they use from outside the program, by file and line
 * @param misplaced the reachable classes that are declared in a package of the JDK or the grader
 */
public record Reachable(ClassSet classes, List<Use> uses, List<Use> misplaced) {
  private static final Comparator<Use> IN_SOURCE_ORDER =
      Comparator.comparing((Use use) -> use.site().file())
          .thenComparingInt(use -> use.site().line())
          .thenComparing(Use::text);

  /** Starts from one constructor of a class, and its methods that implement {@code contract}. */
  public static Reachable fromInstance(
      ClassSet program, String className, List<Class<?>> constructor, Class<?> contract) {
    Type[] parameters = constructor.stream().map(Type::getType).toArray(Type[]::new);
    String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, parameters);
    Hierarchy types = hierarchyOf(program, className);
    Reachability reach = new Reachability(types);
    SourceLine site = SourceLine.of(types.own(className).orElseThrow());
    reach.construct(new Member(className, Use.CONSTRUCTOR, descriptor), site);
    for (Method method : contract.getMethods()) {
      String owner = Type.getInternalName(method.getDeclaringClass());
      reach.callVirtual(
          new Member(owner, method.getName(), Type.getMethodDescriptor(method)), site);
    }
    return complete(reach, types, className).withoutEnvironment();
  }

  /** Starts from {@code main(String[])}. The JDK may run every task and thread that is made. */
  public static Reachable fromMain(ClassSet program, String className) {
    Hierarchy types = hierarchyOf(program, className);
    Reachability reach = new Reachability(types);
    SourceLine site = SourceLine.of(types.own(className).orElseThrow());
    reach.link(new Member(className, "main", "([Ljava/lang/String;)V"), true, site);
    Callbacks.TASKS.forEach(task -> reach.dispatchEverywhere(task, site));
    return complete(reach, types, className);
  }

  /** A solution also runs on real threads, where no model stands between it and the machine. */
  private Reachable withoutEnvironment() {
    UnaryOperator<Use> shut =
        use ->
            use.capability() == Capability.ENVIRONMENT
                ? new Use(Capability.OUTSIDE, use.type(), use.declarer(), use.member(), use.site())
                : use;
    return new Reachable(classes, uses.stream().map(shut).toList(), misplaced);
  }

  /** Students copy the supplied sources into their projects. The real classes take their place. */
  private static Hierarchy hierarchyOf(ClassSet program, String root) {
    List<ClassNode> own = program.parse(0);
    Predicate<String> supplied =
        name -> name.startsWith(Platform.API) && Platform.outline(name).isPresent();
    own.removeIf(type -> supplied.test(type.name) && !type.name.equals(root));
    return new Hierarchy(own);
  }

  private static Reachable complete(Reachability reach, Hierarchy types, String root) {
    List<Use> uses = reach.complete().stream().sorted(IN_SOURCE_ORDER).toList();
    Collection<ClassNode> kept = Pruning.keepReachable(root, types, reach);
    List<Use> misplaced =
        kept.stream()
            .filter(type -> Platform.reserves(type.name))
            .map(type -> Use.ofClass(Capability.OUTSIDE, type.name, SourceLine.of(type)))
            .toList();
    return new Reachable(ClassSet.write(kept), uses, misplaced);
  }
}
