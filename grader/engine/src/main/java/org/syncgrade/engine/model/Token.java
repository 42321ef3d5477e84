package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;

/** Stands for {@code new Object()}, with a hash that is the same on every run. */
public class Token {
  /** Creates an object that has only its identity. */
  public Token() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Ambient.identityHashCode(this);
  }
}
