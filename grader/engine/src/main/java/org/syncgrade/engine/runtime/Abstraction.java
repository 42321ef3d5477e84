package org.syncgrade.engine.runtime;

/** How much of a state a {@link Fingerprint} leaves out. */
public enum Abstraction {
  /** Nothing at all. Tests hold the others against it. */
  NONE(Influence.NONE, 0, Integer.MAX_VALUE),
  /** Only what data flow shows to be inert. */
  EXACT(Influence.STEPS, 0, Integer.MAX_VALUE),
  /** Also {@link Counters}, other than one of the 1,000 spins that may come before blocking. */
  COUNTING(Influence.STEPS, 12, 1_024),
  /** Also the other counters. */
  USUAL(Influence.STEPS, 12, 36),
  /** All that does not decide the future. A run in which the rest repeats can go on for ever. */
  FUTURE(Influence.ALL, 0, Integer.MAX_VALUE),
  /** Also whatever seems to grow, to suggest cycles that statistics would hide. */
  COARSE(Influence.ALL, 4, 2),
  /** Every number, to suggest cycles in which tickets grow. */
  CONTROL(Influence.ALL, 12, 36);

  /** A value of less influence is left out. */
  final Influence least;

  /** A variable is a counter once it has taken more than mostValues values larger than small. */
  final int small;

  final int mostValues;

  Abstraction(Influence least, int small, int mostValues) {
    this.least = least;
    this.small = small;
    this.mostValues = mostValues;
  }
}
