package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for {@code InheritableThreadLocal}. The threads of a scenario inherit nothing. */
public class InheritableThreadLocalModel<T> extends ThreadLocalModel<T> {
  /** What a thread was given when it was constructed, and keeps until it is started. */
  record ChildValue<T>(ThreadLocalModel<T> local, @Nullable T value) {
    void giveTo(ModelThread child) {
      local.values.put(child.index(), value);
    }

    void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(local);
      fingerprint.addObject(value);
    }
  }

  @SuppressWarnings("this-escape") // It has no values yet, so nothing is called on it.
  public InheritableThreadLocalModel() {
    Jvm.current().inheritableLocals.add(this);
  }

  protected @Nullable T childValue(@Nullable T parentValue) {
    return parentValue;
  }

  /** Returns what a child of the running thread inherits. Other threads may run meanwhile. */
  static List<ChildValue<?>> childValues(List<InheritableThreadLocalModel<?>> locals) {
    List<ChildValue<?>> inherited = new ArrayList<>();
    for (InheritableThreadLocalModel<?> local : List.copyOf(locals)) {
      local.passOn(ModelThread.current().index(), inherited);
    }
    return inherited;
  }

  private void passOn(int parent, List<ChildValue<?>> inherited) {
    if (values.containsKey(parent)) {
      inherited.add(new ChildValue<>(this, childValue(values.get(parent))));
    }
  }
}
