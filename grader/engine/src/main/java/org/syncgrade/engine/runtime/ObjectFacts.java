package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an execution knows of objects beyond their fields. */
public final class ObjectFacts {
  /** An iterator or other view, which reads and writes the collection behind it. */
  static final class View {
    final Object collection;
    int position;

    View(Object collection) {
      this.collection = collection;
    }
  }

  private static final int MOST_VIEWS = 4096;
  private static final int MOST_SCANNED = 16;

  private final ArrayList<Object> keys = new ArrayList<>();
  private final ArrayList<Object> companions = new ArrayList<>();
  private @Nullable Object lastKey;
  private @Nullable Object lastCompanion;
  private @Nullable IdentityHashMap<Object, Object> furtherCompanions;
  private @Nullable IdentityHashMap<Object, View> views;
  private @Nullable IdentityHashMap<Object, Integer> hashes;

  private @Nullable IdentityHashMap<Object, String> updaters;

  ObjectFacts() {}

  /** Returns the model that goes with an object, such as its monitor, made when first needed. */
  public <T> T companion(Object object, Class<T> type, Function<Object, T> factory) {
    T companion = existingCompanion(object, type);
    if (companion == null) {
      companion = factory.apply(object);
      addCompanion(object, companion);
    }
    lastKey = object;
    lastCompanion = companion;
    return companion;
  }

  /** Returns the model that goes with an object, if it was the last to be asked for. */
  public @Nullable Object lastCompanion(Object object) {
    return object == lastKey ? lastCompanion : null;
  }

  private void addCompanion(Object object, Object companion) {
    if (keys.size() < MOST_SCANNED) {
      keys.add(object);
      companions.add(companion);
    } else {
      if (furtherCompanions == null) {
        furtherCompanions = new IdentityHashMap<>();
      }
      furtherCompanions.put(object, companion);
    }
  }

  /** Returns the model that goes with an object, if it has been needed. */
  public <T> @Nullable T existingCompanion(Object object, Class<T> type) {
    for (int i = keys.size() - 1; i >= 0; i--) {
      if (keys.get(i) == object) {
        return type.cast(companions.get(i));
      }
    }
    return furtherCompanions == null ? null : type.cast(furtherCompanions.get(object));
  }

  /** Returns an identity hash that is the same on every run of the same schedule. */
  public int identityHash(Object object) {
    if (hashes == null) {
      hashes = new IdentityHashMap<>();
    }
    int next = hashes.size() + 1;
    // Hashes that count upwards would make a hash set pass for a queue.
    return ((hashes.computeIfAbsent(object, unused -> next) - 1) ^ 7) + 1;
  }

  void nameUpdater(Object updater, String field) {
    if (updaters == null) {
      updaters = new IdentityHashMap<>();
    }
    updaters.put(updater, field);
  }

  @Nullable String fieldOf(Object updater) {
    return updaters == null ? null : updaters.get(updater);
  }

  @Nullable View view(Object object) {
    return views == null ? null : views.get(object);
  }

  void addView(Object view, Object source) {
    View parent = view(source);
    if (views == null || views.size() > MOST_VIEWS) {
      views = new IdentityHashMap<>();
    }
    views.put(view, new View(parent == null ? source : parent.collection));
  }

  void addTo(Fingerprint fingerprint, Object object) {
    if (object instanceof Iterator<?> && view(object) != null) {
      View view = requireNonNull(view(object));
      fingerprint.add(view.position);
      fingerprint.addObject(view.collection);
    }
    if (hashes != null) {
      fingerprint.addCount(hashes.getOrDefault(object, 0));
    }
  }
}
