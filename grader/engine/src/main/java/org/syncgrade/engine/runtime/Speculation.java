package org.syncgrade.engine.runtime;

/** Whether a thread's reads are optimistic: it holds a stamp that it has yet to validate. */
public enum Speculation {
  NONE,
  /** No writer has come so far. One that comes later need not be ordered after these reads. */
  VALID,
  /** The validation will fail, so what is read now is thrown away and races with nothing. */
  FAILED;

  Speculation or(Speculation other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
