package org.syncgrade.engine.audit;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;

/** Says which of a program's methods the JDK may call, because they override its own. */
final class Callbacks {
  private static final Member RUN = new Member("java/lang/Runnable", "run", "()V");
  private static final Member CALL =
      new Member("java/util/concurrent/Callable", "call", "()Ljava/lang/Object;");

  static final List<Member> TASKS = List.of(RUN, CALL);

  /** Left-over demonstrations implement these, and the JDK calls them only when it is asked to. */
  private static final Set<String> ONLY_WHEN_ASKED =
      Set.of(
          RUN.owner(),
          CALL.owner(),
          Platform.THREAD,
          "java/util/concurrent/locks/Condition",
          "java/util/concurrent/locks/Lock",
          "java/util/concurrent/locks/ReadWriteLock");

  private Callbacks() {}

  /** Returns the methods of a JDK type that may be called on any instance that a program makes. */
  static List<Member> of(String type, Hierarchy hierarchy) {
    if (hierarchy.isOwn(type) || type.startsWith(Platform.API) || ONLY_WHEN_ASKED.contains(type)) {
      return List.of();
    }
    return hierarchy.find(type).stream()
        .flatMap(node -> node.methods.stream())
        .filter(
            method -> (method.access & (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)) == 0)
        .filter(method -> !method.name.startsWith("<") && !method.name.equals("finalize"))
        .map(method -> new Member(type, method.name, method.desc))
        .toList();
  }

  /** Returns the methods that a call of this JDK method asks for. */
  static List<Member> askedFor(Member called) {
    if (called.owner().equals(Platform.THREAD)) {
      return Set.of("start", "run", "startVirtualThread").contains(called.name())
          ? List.of(RUN)
          : List.of();
    }
    return TASKS.stream()
        .filter(task -> called.descriptor().contains("L" + task.owner() + ";"))
        .toList();
  }
}
