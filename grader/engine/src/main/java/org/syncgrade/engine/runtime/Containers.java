package org.syncgrade.engine.runtime;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls around the JDK's collections, and around its methods on arrays. */
final class Containers {
  private static final Set<String> REARRANGES =
      Set.of("fill", "replaceAll", "reverse", "set", "shuffle", "sort", "swap");

  private static final Symbol TO_STRING =
      new Symbol(-1, "java/lang/Object", "toString", Access.PLAIN_READ);

  private Containers() {}

  /** Yields before a call that reads or writes an object, or a part of it. */
  static void access(ModelThread thread, Object object, Symbol called, int from, int to) {
    ObjectFacts.View view = thread.execution().objects().view(object);
    Symbol method =
        view != null && staysInSubList(object, called)
            ? new Symbol(called.id(), called.owner(), called.name(), Access.PLAIN_READ)
            : called;
    Object container = view == null ? object : view.collection;
    Layout layout = Hooks.resumes(thread) ? null : containerLayout(thread, container);
    if (layout != null) {
      ProgramHooks.visit(container, view == null ? 0 : view.position);
      Access access = method.access();
      if (Hooks.isShared(thread, container, access) && changes(thread, container, access)) {
        boolean partly = view == null && layout.locking == SelfLocking.NO && from >= 0;
        thread.await(
            partly
                ? MemoryAccess.ofPart(container, from, to, method)
                : MemoryAccess.ofContainer(container, layout.locking, method));
      }
    }
    if (view != null && !thread.unwinding) {
      view.position += method.name().equals("next") ? 1 : method.name().equals("previous") ? -1 : 0;
    }
  }

  /** Threads that each rearrange a part of a list do not race, and which part is not known. */
  private static boolean staysInSubList(Object view, Symbol method) {
    return view instanceof List && REARRANGES.contains(method.name());
  }

  /** Lets the vector clocks see a read of a collection. Printing is no reason for a yield point. */
  static void print(ModelThread thread, Object collection) {
    if (thread.index() >= 0
        && containerLayout(thread, collection) != null
        && SelfLocking.of(collection) == SelfLocking.NO
        && Hooks.isShared(thread, collection, Access.PLAIN_READ)
        && changes(thread, collection, Access.PLAIN_READ)) {
      thread
          .execution()
          .announce(thread, MemoryAccess.ofContainer(collection, SelfLocking.NO, TO_STRING));
    }
  }

  /** Tells whether threads write containers of this class, learning so from a write. */
  static boolean changes(ModelThread thread, Object container, Access access) {
    LearntFacts facts = thread.execution().facts();
    boolean written = facts.isWritten(container.getClass());
    if (!written && !access.isRead()) {
      facts.learnWritten(container.getClass());
      thread.execution().abandon();
    }
    return written;
  }

  /**
   * Returns null for any other object. A collection that the student wrote has yield points of its
   * own, unless it extends one.
   */
  private static @Nullable Layout containerLayout(ModelThread thread, Object object) {
    Program program = thread.execution().program();
    Layout layout = program.layout(object.getClass());
    Layout.Base base = layout.base;
    boolean container =
        base == Layout.Base.COLLECTION
            || base == Layout.Base.MAP
            || base == Layout.Base.ARRAY
            || object instanceof BitSet
            || base == Layout.Base.TEXT;
    return container ? layout : null;
  }
}
