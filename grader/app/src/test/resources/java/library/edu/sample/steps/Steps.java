package edu.sample.steps;

/** A course's library, which tests put in a jar. */
public final class Steps {
  public static int one() {
    return Unit.SIZE[0];
  }
}

class Unit {
  static final int[] SIZE = {1};
}
