package org.syncgrade.app.cli;

import java.util.Iterator;
import org.syncgrade.app.course.rubric.Assignments;

/** What the shell offers where an assignment is asked for. */
final class AssignmentIds implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Assignments.ids().iterator();
  }
}
