package org.syncgrade.engine.runtime;

import java.util.List;

/**
 * A call in the student's code at which a thread can be suspended.
 *
 * @param callee the name of the called method
 * @param receiver where the receiver of a virtual call is among the saved references
 * @param numbers the variable that each saved primitive belongs to
 * @param references the variable that each saved reference belongs to
 */
public record Site(
    String file,
    int line,
    Linkage linkage,
    String callee,
    int receiver,
    List<Integer> numbers,
    List<Integer> references) {

  /** Describes a line at which no thread is ever suspended. */
  public static Site at(String file, int line) {
    return new Site(file, line, Linkage.FOREIGN, "", -1, List.of(), List.of());
  }

  /** How the call reaches further student code. */
  public enum Linkage {
    /** With no other frame in between. */
    DIRECT,
    /** That depends on the receiver. */
    VIRTUAL,
    /** Through a constructor or the JDK, which cannot be unwound and rewound. */
    FOREIGN
  }
}
