package org.syncgrade.engine.race;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Atomics;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.StepListener;

/**
 * Delays each {@code lazySet} for some steps, as the store buffer of an x86 does and Java allows.
 * The thread itself sees it at once. Its stores arrive in order, and before whatever else it does
 * to synchronize, other than reading.
 *
 * <p>Memory holds the view of the running thread, so each step swaps buffered values in and out.
 */
public final class LazyStores implements StepListener {
  private static final Set<String> LAZY = Set.of("lazySet", "setRelease", "setOpaque");
  private static final int LONGEST_DELAY = 40;

  /** Learns which stores are late. */
  @FunctionalInterface
  public interface Observer {
    /** Is told once that the others do not see a store, and again when they do. */
    void late(ModelThread writer, MemoryAccess store, boolean arrived);
  }

  private record Store(MemoryAccess variable, @Nullable Object value, long due) {
    void apply() {
      Atomics.set(variable, value);
    }
  }

  private final SplittableRandom random;
  private final Observer observer;
  private final Map<ModelThread, Deque<Store>> buffers = new LinkedHashMap<>();

  /** What the others see of the variables that the running thread sees otherwise, newest first. */
  private final Deque<Store> hidden = new ArrayDeque<>();

  private @Nullable ModelThread running;
  private @Nullable MemoryAccess storing;
  private long step;

  /** The delays follow from the seed. */
  public LazyStores(long seed, Observer observer) {
    random = new SplittableRandom(seed);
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
    step++;
    boolean lazy = isLazy(operation);
    boolean fence = !lazy && isFence(operation);
    buffers.forEach((owner, buffer) -> drain(owner, buffer, fence && owner == thread));
    running = thread;
    for (Store store : buffers.computeIfAbsent(thread, unused -> new ArrayDeque<>())) {
      hide(store.variable());
      store.apply();
    }
    if (lazy && (!requireNonNull(buffers.get(thread)).isEmpty() || random.nextInt(4) > 0)) {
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
      long due = step + 2 + random.nextInt(LONGEST_DELAY);
      requireNonNull(buffers.get(writer)).add(new Store(storing, Atomics.get(storing), due));
      observer.late(writer, storing, false);
      storing = null;
    }
    while (!hidden.isEmpty()) {
      hidden.pop().apply();
    }
  }

  private void hide(MemoryAccess variable) {
    hidden.push(new Store(variable, Atomics.get(variable), 0));
  }

  private void drain(ModelThread owner, Deque<Store> buffer, boolean all) {
    while (!buffer.isEmpty() && (all || buffer.element().due() <= step)) {
      Store store = buffer.remove();
      store.apply();
      observer.late(owner, store.variable(), true);
    }
  }
}
