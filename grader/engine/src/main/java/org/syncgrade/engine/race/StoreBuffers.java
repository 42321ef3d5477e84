package org.syncgrade.engine.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fence;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.trace.EventKind;

/**
 * Keeps a thread's stores from the others for a while, as the store buffer of an x86 does and Java
 * allows. The thread itself sees them at once. They arrive in order, and at the latest at a fence.
 *
 * <p>Memory holds the view of the running thread, so each step swaps buffered values in and out.
 */
public final class StoreBuffers implements StepListener, Stateful {
  private static final Set<String> LAZY = Set.of("lazySet", "setRelease", "setOpaque");

  /** Which stores are late. */
  public enum Delay {
    /** Each {@code lazySet}, until the search lets it arrive or its thread does more than read. */
    LAZY,
    /** Each plain write, until its thread releases something. This explains, and never judges. */
    PLAIN
  }

  /** A variable that a thread has written, and the value that is not now in memory. */
  private record Store(MemoryAccess variable, @Nullable Object hidden) {}

  private final Program program;
  private final Delay delay;
  private final Supplier<@Nullable Recorder> recorder;
  private final List<List<Store>> buffers = new ArrayList<>();
  private int running;
  private @Nullable MemoryAccess storing;

  /** Starts with empty buffers. It must listen before the recorder, if there comes to be one. */
  public StoreBuffers(Program program, Delay delay, Supplier<@Nullable Recorder> recorder) {
    this.program = program;
    this.delay = delay;
    this.recorder = recorder;
  }

  /** Tells whether a program has stores that {@link Delay#LAZY} concerns. */
  public static boolean hasLazyStores(Program program) {
    return program.symbols().anyMatch(symbol -> LAZY.contains(symbol.name()));
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    List<ModelThread> threads = thread.execution().threads();
    while (buffers.size() < threads.size()) {
      buffers.add(new ArrayList<>());
    }
    // The recorder must see the last step's effect before the next thread's view hides it.
    Optional.ofNullable(recorder.get()).ifPresent(Recorder::finishStep);
    List<Store> shown = buffers.get(running);
    for (int i = shown.size() - 1; i >= 0; i--) {
      shown.set(i, swap(shown.get(i)));
    }
    if (storing != null) {
      note(threads.get(running), EventKind.LAZY, storing);
    }
    MemoryAccess store =
        operation instanceof MemoryAccess access && isDelayed(access) ? access : null;
    drain(thread, store == null && isFence(operation));
    running = thread.index();
    List<Store> own = buffers.get(running);
    own.replaceAll(this::swap);
    // Plain writes arrive all at once, so one store of a variable stands for the later ones too.
    if (store != null && own.stream().noneMatch(earlier -> earlier.variable().racesWith(store))) {
      own.add(new Store(store, store.peek(program)));
    }
    storing = store;
  }

  private boolean isDelayed(MemoryAccess access) {
    boolean atomic = access.shape() == MemoryAccess.Shape.ATOMIC;
    return delay == Delay.LAZY
        ? access.atomicMethod() != null
            && LAZY.contains(access.atomicMethod())
            && access.isOfOneVariable()
        : !atomic && access.access() == Access.PLAIN_WRITE && access.isOfOneVariable();
  }

  private boolean isFence(Operation operation) {
    Access access = operation.access();
    if (delay == Delay.PLAIN) {
      return access == Access.RELEASE || access == Access.UPDATE;
    } else if (operation instanceof MemoryAccess memory) {
      return switch (memory.shape()) {
        case ATOMIC -> !access.isRead();
        case CONTAINER -> !access.isPlain();
        case FIELD, ELEMENT -> !access.isRead() && !access.isPlain();
      };
    }
    return operation.target() != null || (operation instanceof Fence fence && fence.isFull());
  }

  /** A thread cannot tell that its own stores arrive, unless another's arrive after them. */
  private void drain(ModelThread next, boolean fence) {
    while (true) {
      List<ModelThread> owners =
          next.execution().threads().stream()
              .filter(one -> !buffers.get(one.index()).isEmpty())
              .filter(one -> delay == Delay.LAZY || one == next)
              .toList();
      boolean must = fence && owners.contains(next);
      if (owners.isEmpty() || (!must && owners.equals(List.of(next)))) {
        return;
      }
      int picked = next.execution().choose(owners.size() + (must ? 0 : 1)) - (must ? 0 : 1);
      if (picked < 0) {
        return;
      }
      Store store = buffers.get(owners.get(picked).index()).remove(0);
      store.variable().poke(program, store.hidden());
      note(owners.get(picked), EventKind.LAZY_ARRIVED, store.variable());
    }
  }

  private Store swap(Store store) {
    Store swapped = new Store(store.variable(), store.variable().peek(program));
    store.variable().poke(program, store.hidden());
    return swapped;
  }

  private void note(ModelThread writer, EventKind kind, MemoryAccess store) {
    Recorder lines = recorder.get();
    if (lines != null && delay == Delay.LAZY) {
      lines.note(writer, kind.of(lines.names().variable(store)));
    }
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    for (int owner = 0; owner < buffers.size(); owner++) {
      for (Store store : buffers.get(owner)) {
        fingerprint.add(2L * owner + (owner == running ? 1 : 0));
        fingerprint.addObject(store.variable().target());
        fingerprint.add(store.variable().slot());
        fingerprint.addObject(store.hidden());
        fingerprint.add(Objects.equals(store.hidden(), 0)); // A flag must not pass for a counter.
      }
    }
    fingerprint.add(storing == null ? -1 : -2);
  }
}
