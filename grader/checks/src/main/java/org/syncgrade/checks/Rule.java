package org.syncgrade.checks;

/** Something that must hold beyond the specification, such as an order of service. */
public interface Rule {
  /** Returns the criterion that a breach costs. */
  Criterion criterion();
}
