package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;

/** Stands for {@code new Object()}, with a hash that is the same on every run. */
public class PlainObject implements JdkClass.Identity {

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return JdkStubs.serial(this);
  }
}
