package org.syncgrade.engine.race;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Atomics;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.StepListener;

/**
 * Delays each {@code lazySet} until the search lets it arrive, as the store buffer of an x86 does
 * and Java allows. The thread itself sees it at once. Its stores arrive in order, and before
 * whatever else it does to synchronize, other than reading.
 *
 * <p>Memory holds the view of the running thread, so each step swaps buffered values in and out.
 */
public final class LazyStores implements StepListener, Stateful {
  private static final Set<String> LAZY = Set.of("lazySet", "setRelease", "setOpaque");

  /** Learns which stores are late. */
  @FunctionalInterface
  public interface Observer {
    /** Is told once that the others do not see a store, and again when they do. */
    void late(ModelThread writer, MemoryAccess store, boolean arrived);
  }

  private record Store(MemoryAccess variable, @Nullable Object value) {
    void apply() {
      Atomics.set(variable, value);
    }
  }

  private final Observer observer;
  private final Map<ModelThread, Deque<Store>> buffers =
      new TreeMap<>(Comparator.comparingInt(ModelThread::index));

  /** What the others see of the variables that the running thread sees otherwise, newest first. */
  private final Deque<Store> hidden = new ArrayDeque<>();

  private @Nullable ModelThread running;
  private @Nullable MemoryAccess storing;

  /** Starts with empty buffers. */
  public LazyStores(Observer observer) {
    this.observer = observer;
  }

  /** Tells whether a program has such stores. */
  public static boolean areIn(Program program) {
    return program.symbols().anyMatch(symbol -> LAZY.contains(symbol.name()));
  }

  private static boolean isLazy(Operation operation) {
    return operation instanceof MemoryAccess access
        && access.shape() == MemoryAccess.Shape.ATOMIC
        && LAZY.contains(access.symbol().name())
        && Atomics.isVariable(access);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    leaveView();

    boolean lazy = isLazy(operation);
    boolean fence = !lazy && isFence(operation);
    drain(thread, fence);
    running = thread;
    for (Store store : bufferOf(thread)) {
      hide(store.variable());
      store.apply();
    }
    if (lazy) {
      storing = (MemoryAccess) operation;
      hide(storing);
    }
  }

  private static boolean isFence(Operation operation) {
    if (operation instanceof MemoryAccess memory) {
      Access access = memory.access();
      return switch (memory.shape()) {
        case ATOMIC -> !access.isRead();
        case CONTAINER -> !access.isPlain();
        case FIELD, ELEMENT -> !access.isRead() && !access.isPlain();
      };
    }
    return operation.target() != null;
  }

  private void leaveView() {
    if (storing != null) {
      ModelThread writer = requireNonNull(running);

      bufferOf(writer).add(new Store(storing, Atomics.get(storing)));
      observer.late(writer, storing, false);
      storing = null;
    }
    while (!hidden.isEmpty()) {
      hidden.pop().apply();
    }
  }

  private void hide(MemoryAccess variable) {
    hidden.push(new Store(variable, Atomics.get(variable)));
  }

  /** A thread cannot tell that its own stores arrive, unless another's arrive after them. */
  private void drain(ModelThread next, boolean fence) {
    while (true) {
      List<ModelThread> owners =
          buffers.keySet().stream().filter(one -> !bufferOf(one).isEmpty()).toList();
      boolean must = fence && owners.contains(next);
      if (owners.isEmpty() || (!must && owners.equals(List.of(next)))) {
        return;
      }
      int picked = next.execution().choose(owners.size() + (must ? 0 : 1)) - (must ? 0 : 1);
      if (picked < 0) {
        return;
      }
      Store store = bufferOf(owners.get(picked)).remove();
      store.apply();
      observer.late(owners.get(picked), store.variable(), true);
    }
  }

  private Deque<Store> bufferOf(ModelThread thread) {
    return buffers.computeIfAbsent(thread, unused -> new ArrayDeque<>());
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(
        hidden.isEmpty() ? -1 : 2L * requireNonNull(running).index() + (storing == null ? 0 : 1));
    add(hidden, fingerprint);
    buffers.forEach(
        (owner, buffer) -> {
          if (!buffer.isEmpty()) {
            fingerprint.add(owner.index());
            add(buffer, fingerprint);
          }
        });
  }

  private static void add(Deque<Store> stores, Fingerprint fingerprint) {
    fingerprint.add(stores.size());
    for (Store store : stores) {
      fingerprint.addObject(store.variable().target());
      fingerprint.add(store.variable().slot());
      fingerprint.addObject(store.value());
    }
  }
}
