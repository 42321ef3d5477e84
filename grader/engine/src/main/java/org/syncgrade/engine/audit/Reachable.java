package org.syncgrade.engine.audit;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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
    return analyse(
        program,
        className,
        (reach, site) -> {
          reach.instantiate(className);
          reach.link(new Member(className, Use.CONSTRUCTOR, descriptor), false, site);
          Arrays.stream(contract.getMethods())
              .map(Reachable::member)
              .forEach(method -> reach.callVirtual(method, site));
        });
  }

  /** Starts from {@code main(String[])}. The JDK may run every task and thread that is made. */
  public static Reachable fromMain(ClassSet program, String className) {
    return analyse(
        program,
        className,
        (reach, site) -> {
          reach.link(new Member(className, "main", "([Ljava/lang/String;)V"), true, site);
          Callbacks.TASKS.forEach(task -> reach.callBack(task, site));
        });
  }

  private static Member member(Method method) {
    String owner = Type.getInternalName(method.getDeclaringClass());
    return new Member(owner, method.getName(), Type.getMethodDescriptor(method));
  }

  private static Reachable analyse(
      ClassSet program, String root, BiConsumer<Reachability, Site> entryPoints) {
    Map<String, ClassNode> own = new HashMap<>();
    for (ClassNode type : program.parse(0)) {
      // Students copy the supplied sources into their projects. The real classes take their place.
      boolean copy = type.name.startsWith(Platform.API) && Platform.outline(type.name).isPresent();
      if (!copy || type.name.equals(root)) {
        own.put(type.name, type);
      }
    }
    Hierarchy hierarchy = new Hierarchy(own);
    Reachability reach = new Reachability(hierarchy);
    entryPoints.accept(reach, Site.of(hierarchy.own(root).orElseThrow()));
    List<Use> uses = reach.complete().stream().sorted(IN_SOURCE_ORDER).toList();
    ClassSet classes = Pruning.keepReachable(root, hierarchy, reach);
    List<Use> misplaced = new ArrayList<>();
    for (String name : classes.files().keySet()) {
      if (Platform.reserves(name)) {
        Site site = Site.of(hierarchy.own(name).orElseThrow());
        misplaced.add(Use.ofClass(Capability.OUTSIDE, name, site));
      }
    }
    return new Reachable(classes, uses, List.copyOf(misplaced));
  }
}
