package edu.sample.steps;

/** The part of a course's library that reaches outside the program. */
public final class Settings {
  public static int one() {
    System.getenv();
    return 1;
  }
}
