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
import org.syncgrade.engine.runtime.Operation;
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

  ClassInitialisation() {}

  /** Precedes a use of a class, and tells whether this thread must run its initialiser. */
  public static boolean begin(int id, Class<?> type) {
    ModelThread thread = ModelThread.current();
    ClassInitialisation classes = Jvm.current().classes;
    Initialiser known = classes.of(id);
    if (!thread.isRewinding() && known != null && known.seenBy.get(thread.index() + 1)) {
      return isErroneous(known);
    }
    return Boolean.TRUE.equals(thread.await(classes.new Use(id, type)))
        || isErroneous(classes.of(id));
  }

  /**
   * Follows an initialiser, and tells whether every thread is ordered after it without asking.
   *
   * @param thrown what it threw, if anything
   */
  public static boolean end(@Nullable Throwable thrown, int id) {
    ModelThread thread = ModelThread.current();
    Initialiser done = requireNonNull(Jvm.current().classes.of(id));
    thread.await(new Finish(done));
    if (thrown != null && !thread.isUnwinding()) {
      done.failure =
          thrown instanceof Error error ? error : new ExceptionInInitializerError(thrown);
      throw done.failure;
    }
    return isAlone(thread);
  }

  void addTo(Fingerprint fingerprint) {
    for (int id = 0; id < initialisers.size(); id++) {
      Initialiser one = initialisers.get(id);
      fingerprint.add(
          one == null
              ? -2
              : one.runner != null ? one.runner.index() : one.failure == null ? -3 : -4);
    }
  }

  private @Nullable Initialiser of(int id) {
    return id < initialisers.size() ? initialisers.get(id) : null;
  }

  private static boolean isErroneous(@Nullable Initialiser initialiser) {
    if (initialiser != null && initialiser.failure != null) {
      Error error =
          new NoClassDefFoundError("Could not initialize class " + initialiser.type.getName());
      error.initCause(new ExceptionInInitializerError(initialiser.failure));
      throw error;
    }
    return false;
  }

  private static boolean isAlone(ModelThread thread) {
    return thread.index() < 0 || thread.execution().isSettingUp();
  }

  private final class Use extends Operation {
    private final int id;
    private final Class<?> type;

    Use(int id, Class<?> type) {
      super(type, Access.ACQUIRE);
      this.id = id;
      this.type = type;
    }

    @Override
    public int ways(ModelThread thread) {
      return blocker(thread) == null ? 1 : 0;
    }

    @Override
    public @Nullable ModelThread blocker(ModelThread thread) {
      Initialiser known = of(id);
      return known == null ? null : known.runner;
    }

    @Override
    public Waiting waiting() {
      return Waiting.MONITOR;
    }

    /** Which thread comes first is a choice. Passing a class that is ready is none. */
    @Override
    public boolean isPrompt(ModelThread thread) {
      return of(id) != null || isAlone(thread);
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      thread.answer(of(id) == null);
      if (of(id) == null) {
        initialisers.addAll(Collections.nCopies(Math.max(0, id + 1 - initialisers.size()), null));
        initialisers.set(id, new Initialiser(type, thread));
      }
      requireNonNull(of(id)).seenBy.set(thread.index() + 1);
      return null;
    }
  }

  /** Others can only wait for it, so it need not be a choice. */
  private static final class Finish extends Operation {
    private final Initialiser initialiser;

    Finish(Initialiser initialiser) {
      super(initialiser.type, Access.RELEASE, true);
      this.initialiser = initialiser;
    }

    @Override
    public boolean isPrompt(ModelThread thread) {
      return true;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      initialiser.runner = null;
      return null;
    }
  }
}
