package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for {@code ThreadLocal}, whose methods it repeats. */
public class ThreadLocalModel<T> extends PlainObject implements Stateful, Rewindable {
  final Map<Integer, @Nullable T> values = new TreeMap<>();
  private @Nullable Supplier<? extends T> supplier;

  public static <T> ThreadLocalModel<T> withInitial(Supplier<? extends T> supplier) {
    ThreadLocalModel<T> local = new ThreadLocalModel<>();
    local.supplier = requireNonNull(supplier);
    return local;
  }

  protected @Nullable T initialValue() {
    return supplier == null ? null : supplier.get();
  }

  public @Nullable T get() {
    ModelThread thread = ModelThread.current();
    if (!values.containsKey(thread.index())) {
      T initial = initialValue();
      if (thread.isUnwinding()) {
        return null;
      }
      values.put(thread.index(), initial);
    }
    return values.get(thread.index());
  }

  public void set(@Nullable T value) {
    values.put(ModelThread.current().index(), value);
  }

  public void remove() {
    values.remove(ModelThread.current().index());
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(supplier);
    fingerprint.add(values.size());
    values.forEach(
        (threadIndex, value) -> {
          fingerprint.add(threadIndex);
          fingerprint.addObject(value);
        });
  }
}
