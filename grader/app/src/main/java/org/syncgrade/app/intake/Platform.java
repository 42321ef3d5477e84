package org.syncgrade.app.intake;

/** Whose way of naming an entry follows. */
public enum Platform {
  CANVAS,
  MOODLE,
  BRIGHTSPACE,
  BLACKBOARD,
  GRADESCOPE,
  /** The instructor's {@code --name-pattern}. */
  PATTERN,
  /** A person chose the name. */
  NONE;

  /** Whether it names entries by numbers of its own, which are no student numbers. */
  public boolean hasOwnNumbers() {
    return this == CANVAS || this == MOODLE || this == BRIGHTSPACE;
  }
}
