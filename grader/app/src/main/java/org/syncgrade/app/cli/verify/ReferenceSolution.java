package org.syncgrade.app.cli.verify;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.handout.Handout;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;

/**
 * A solution whose verdicts are known beforehand.
 *
 * @param loses the criteria that it must fail; a starter may fail others too
 */
record ReferenceSolution(
    Assignment<?> assignment, Kind kind, String name, String text, Set<Criterion> loses) {

  enum Kind {
    RIGHT,
    WRONG,
    STARTER;

    /** Returns the name of its folder, and of its message. */
    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static ReferenceSolution starter(Assignment<?> assignment, Custom custom) {
    return new ReferenceSolution(
        assignment,
        Kind.STARTER,
        assignment.starterClass(),
        Handout.starter(custom, assignment).text(),
        Set.of(Criterion.BASICS));
  }

  /** Returns the same solution with another source. */
  ReferenceSolution withText(String other) {
    return new ReferenceSolution(assignment, kind, name, other, loses);
  }

  /** Returns it as a student would hand it in. */
  List<SourceFile> sources() {
    return List.of(new SourceFile(name + ".java", text));
  }
}
