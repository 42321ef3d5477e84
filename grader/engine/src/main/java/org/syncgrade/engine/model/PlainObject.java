package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;

/** Stands for {@code new Object()}, with a hash that is the same on every run. */
public class PlainObject {
  /** Creates an object that has only its identity. */
  public PlainObject() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return JdkStubs.identityHashCode(this);
  }
}
