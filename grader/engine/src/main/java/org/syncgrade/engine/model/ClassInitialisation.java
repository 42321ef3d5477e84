package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Which classes are initialised, by the protocol of JLS 12.4.2: the first thread to use a class
 * runs its initialiser, among the others' steps, and any other that uses it meanwhile waits.
 */
public final class ClassInitialisation {
  /** By the number that rewriting gave each class; null until its initialiser starts. */
  private final List<@Nullable Initialiser> initialisers = new ArrayList<>(0);

  private static final class Initialiser {
    final Class<?> type;
    final BitSet seenBy = new BitSet();
    @Nullable ModelThread runner;
    @Nullable Error failure;

    Initialiser(Class<?> type, ModelThread runner) {
      this.type = type;
      this.runner = runner;
    }
  }

  /** Precedes a use of a class, and tells whether this thread must run its initialiser. */
  public static boolean begin(int id, Class<?> type) {
    ModelThread thread = ModelThread.current();
    ClassInitialisation classes = Jvm.current().classes;
    Initialiser known = classes.of(id);
    if (!thread.isRewinding() && known != null && known.seenBy.get(thread.index() + 1)) {
      return isErroneous(known);
    }
    Action use = Action.call("", type, Access.ACQUIRE, () -> classes.runner(id) == null);
    use.waiting(Waiting.MONITOR, InterruptCheck.NEVER, Steps.UNTIMED)
        .dependingOn(() -> classes.runner(id));
    // Which thread comes first is a choice. Passing a class that is ready is none.
    return use.promptIf(user -> known != null || isAlone(user)).await()
        && classes.enter(id, type, thread);
  }

  /**
   * Follows an initialiser, and tells whether every thread is ordered after it without asking.
   *
   * @param thrown what it threw, if anything
   */
  public static boolean end(@Nullable Throwable thrown, int id) {
    ModelThread thread = ModelThread.current();
    Initialiser done = requireNonNull(Jvm.current().classes.of(id));
    // Others can only wait for it, so it need not be a choice.
    if (!Action.of(null, done.type, Access.RELEASE).promptIf(always -> true).await()) {
      return false;
    }
    done.runner = null;
    if (thrown != null) {
      done.failure =
          thrown instanceof Error error ? error : new ExceptionInInitializerError(thrown);
      throw done.failure;
    }
    return isAlone(thread);
  }

  void addTo(Fingerprint fingerprint) {
    for (Initialiser one : initialisers) {
      int ended = one == null ? -2 : one.failure == null ? -3 : -4;
      fingerprint.add(one != null && one.runner != null ? one.runner.index() : ended);
    }
  }

  private boolean enter(int id, Class<?> type, ModelThread thread) {
    boolean first = of(id) == null;
    if (first) {
      initialisers.addAll(Collections.nCopies(Math.max(0, id + 1 - initialisers.size()), null));
      initialisers.set(id, new Initialiser(type, thread));
    }
    Initialiser known = requireNonNull(of(id));
    known.seenBy.set(thread.index() + 1);
    return first || isErroneous(known);
  }

  private @Nullable ModelThread runner(int id) {
    Initialiser known = of(id);
    return known == null ? null : known.runner;
  }

  private @Nullable Initialiser of(int id) {
    return id < initialisers.size() ? initialisers.get(id) : null;
  }

  private static boolean isErroneous(Initialiser initialiser) {
    if (initialiser.failure != null) {
      Error error =
          new NoClassDefFoundError("Could not initialize class " + initialiser.type.getName());
      error.initCause(new ExceptionInInitializerError(initialiser.failure));
      throw error;
    }
    return false;
  }

  static boolean isAlone(ModelThread thread) {
    return thread.index() < 0 || thread.execution().isSettingUp();
  }
}
