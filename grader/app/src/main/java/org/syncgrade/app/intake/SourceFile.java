package org.syncgrade.app.intake;

/**
 * A Java source file, decoded.
 *
 * @param path its place in the hand-in, with {@code /} between names. It is the student's own
 *     spelling ({@code hw.zip/src/Peterson (2).JAVA}), so it is for showing and routing only: it
 *     need not match a class, end in {@code .java} or be a valid path on this system
 * @param text its content, with no byte-order mark and with {@code \n} ending each line
 */
public record SourceFile(String path, String text) {
  /** Returns the last name of the path. */
  public String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
