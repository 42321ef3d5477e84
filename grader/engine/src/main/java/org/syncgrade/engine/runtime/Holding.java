package org.syncgrade.engine.runtime;

/** A lock that a thread holds. */
public interface Holding extends Stateful {
  /** Returns the object that the student knows it by. */
  Object userObject();
}
