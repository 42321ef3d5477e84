package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Rewindable;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;

/** Stands for {@code ThreadLocal}, whose methods it repeats. */
public class ThreadLocalModel<T> extends Token implements Stateful, Rewindable {
  private final Map<Integer, @Nullable T> values = new TreeMap<>();
  private @Nullable Supplier<? extends T> supplier;

  public ThreadLocalModel() {}

  public static <T> ThreadLocalModel<T> withInitial(Supplier<? extends T> supplier) {
    ThreadLocalModel<T> local = new ThreadLocalModel<>();
    local.supplier = requireNonNull(supplier);
    return local;
  }

  protected @Nullable T initialValue() {
    return supplier == null ? null : supplier.get();
  }

  public @Nullable T get() {
    Strand strand = Strand.current();
    if (!values.containsKey(strand.index())) {
      T initial = initialValue();
      if (strand.isUnwinding()) {
        return null;
      }
      values.put(strand.index(), initial);
    }
    return values.get(strand.index());
  }

  public void set(@Nullable T value) {
    values.put(Strand.current().index(), value);
  }

  public void remove() {
    values.remove(Strand.current().index());
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(supplier);
    fingerprint.add(values.size());
    values.forEach(
        (thread, value) -> {
          fingerprint.add(thread);
          fingerprint.addObject(value);
        });
  }
}
