package org.syncgrade.engine.runtime;

/** A model of a JDK class, whose state is a part of the program's. */
public interface Stateful {
  /** Adds all that can affect what happens next. */
  void addTo(Fingerprint fingerprint);
}
