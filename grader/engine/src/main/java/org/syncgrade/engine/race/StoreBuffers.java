package org.syncgrade.engine.race;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.StepListener;

/**
 * Keeps each thread's plain writes from the others until it next releases something, as Java
 * allows. It serves to show why a race matters, and never to judge.
 *
 * <p>Memory holds the view of the running thread, so each switch swaps buffered values in and out.
 */
public final class StoreBuffers implements StepListener {
  /** A variable that a thread has written, and the value that is not now in memory. */
  private static final class Store {
    final MemoryAccess variable;
    @Nullable Object hidden;

    Store(MemoryAccess variable, @Nullable Object hidden) {
      this.variable = variable;
      this.hidden = hidden;
    }
  }

  private final Program program;
  private final Map<ModelThread, List<Store>> buffers = new HashMap<>();
  private List<Store> visible = List.of();

  /** Starts with empty buffers. */
  public StoreBuffers(Program program) {
    this.program = program;
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    List<Store> own = buffers.computeIfAbsent(thread, unused -> new ArrayList<>());
    visible.forEach(this::swap);
    own.forEach(this::swap);
    visible = own;
    if (operation.access() == Access.RELEASE || operation.access() == Access.UPDATE) {
      own.clear();
    } else if (operation instanceof MemoryAccess write
        && write.access() == Access.PLAIN_WRITE
        && write.isOfOneVariable()
        && own.stream().noneMatch(store -> store.variable.racesWith(write))) {
      own.add(new Store(write, write.peek(program)));
    }
  }

  private void swap(Store store) {
    Object inMemory = store.variable.peek(program);
    store.variable.poke(program, store.hidden);
    store.hidden = inMemory;
  }
}
