package org.syncgrade.engine.runtime;

/** What a step does to memory, in the terms of Java's happens-before. */
public enum Access {
  NONE,
  PLAIN_READ,
  PLAIN_WRITE,
  /** A read of an atomic variable that orders nothing. */
  UNORDERED_READ,
  /** A volatile read, or taking a lock. */
  ACQUIRE,
  /** A volatile write, or giving a lock back. */
  RELEASE,
  /** Both at once, as in an atomic update. */
  UPDATE,
  /** An atomic update that acquires, but does not release. */
  ACQUIRING_UPDATE;

  /** Tells whether the access can be part of a data race. */
  public boolean isPlain() {
    return this == PLAIN_READ || this == PLAIN_WRITE;
  }

  /** Tells whether the access leaves its target unchanged. */
  public boolean isRead() {
    return this == PLAIN_READ || this == UNORDERED_READ || this == ACQUIRE;
  }

  /** Tells whether the access comes after the releases of its target. */
  public boolean acquires() {
    return this == ACQUIRE || this == UPDATE || this == ACQUIRING_UPDATE;
  }

  /** Tells whether the access publishes what its thread has done. */
  public boolean releases() {
    return this == RELEASE || this == UPDATE;
  }
}
