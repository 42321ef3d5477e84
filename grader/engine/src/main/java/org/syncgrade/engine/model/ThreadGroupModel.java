package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;

/**
 * Stands for {@code ThreadGroup}, whose methods it repeats. It holds the program's threads only.
 */
@SuppressWarnings("ReferenceEquality") // The equals of a subclass must not run here.
public class ThreadGroupModel extends PlainObject
    implements Thread.UncaughtExceptionHandler, Stateful, Rewindable {
  final List<ThreadGroupModel> children = new ArrayList<>(0);
  private final @Nullable ThreadGroupModel parent;
  private final @Nullable String name;
  private int maxPriority;

  public ThreadGroupModel(@Nullable String name) {
    this(ThreadCalls.ownGroup(), name);
  }

  @SuppressWarnings("this-escape") // As in the JDK.
  public ThreadGroupModel(ThreadGroupModel parent, @Nullable String name) {
    this.parent = parent;
    this.name = name;
    maxPriority = parent.maxPriority;
    parent.children.add(this);
  }

  private ThreadGroupModel() {
    parent = null;
    name = "system";
    maxPriority = Thread.MAX_PRIORITY;
  }

  /** Returns the groups that a JVM starts with. */
  static ThreadGroupModel system() {
    ThreadGroupModel system = new ThreadGroupModel();
    List.of("main", "VirtualThreads").forEach(name -> new ThreadGroupModel(system, name));
    return system;
  }

  public final @Nullable String getName() {
    return name;
  }

  public final @Nullable ThreadGroupModel getParent() {
    return parent;
  }

  public final int getMaxPriority() {
    return maxPriority;
  }

  public final void setMaxPriority(int priority) {
    if (isPriority(priority)) {
      maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
      children.forEach(child -> child.setMaxPriority(priority));
    }
  }

  public final boolean parentOf(@Nullable ThreadGroupModel group) {
    return group != null && (group == this || parentOf(group.parent));
  }

  public final void checkAccess() {}

  public int activeCount() {
    return Steps.show(census("activeCount", this, true).size());
  }

  public int activeGroupCount() {
    return subgroups().size();
  }

  public int enumerate(Thread[] list) {
    return fill(list, census("enumerate", this, true));
  }

  public int enumerate(Thread[] list, boolean recurse) {
    return fill(list, census("enumerate", this, recurse));
  }

  public int enumerate(ThreadGroupModel[] list) {
    return fill(list, subgroups());
  }

  public int enumerate(ThreadGroupModel[] list, boolean recurse) {
    return fill(list, recurse ? subgroups() : children);
  }

  public void list() {
    JdkStubs.log(name);
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    Thread.UncaughtExceptionHandler next = parent != null ? parent : Jvm.current().defaultHandler;
    if (next != null) {
      next.uncaughtException(thread, thrown);
    }
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(parent);
    fingerprint.addObject(name);
    fingerprint.add(maxPriority);
    children.forEach(fingerprint::addObject);
  }

  @Override
  public String toString() {
    Class<?> type = getClass() == ThreadGroupModel.class ? ThreadGroup.class : getClass();
    return type.getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
  }

  /** Yields, and returns its live platform threads in the order in which they were started. */
  final List<JavaThread> census(String method, Object target, boolean recurse) {
    ModelThread.current().execution().require(LearntFacts.Trait.WATCHES_THREADS);
    if (!Action.query(method, target)) {
      return List.of();
    }
    // Counting the threads is a way of learning that they have ended, just as joining them is.
    members(recurse).filter(one -> one.ended).forEach(one -> Steps.order(one, Access.ACQUIRE));
    return members(recurse).filter(JavaThread::isLive).toList();
  }

  /** Returns the platform threads that have been started in it. */
  final Stream<JavaThread> members(boolean recurse) {
    Predicate<ThreadGroupModel> within = group -> recurse ? parentOf(group) : group == this;
    return Jvm.current()
        .started()
        .filter(one -> !one.virtual && within.test(JavaThread.groupOf(one)));
  }

  static boolean isPriority(int priority) {
    return priority >= Thread.MIN_PRIORITY && priority <= Thread.MAX_PRIORITY;
  }

  /** Copies as many as fit, and returns how many that is. */
  static int fill(Object[] list, List<?> items) {
    int count = Math.min(requireNonNull(list).length, items.size());
    System.arraycopy(items.toArray(), 0, list, 0, count);
    return count;
  }

  private List<ThreadGroupModel> subgroups() {
    List<ThreadGroupModel> all = new ArrayList<>();
    for (ThreadGroupModel child : children) {
      all.add(child);
      all.addAll(child.subgroups());
    }
    return all;
  }
}
