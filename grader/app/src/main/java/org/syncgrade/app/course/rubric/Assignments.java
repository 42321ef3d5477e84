package org.syncgrade.app.course.rubric;

import java.util.List;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Catalogue;
import org.syncgrade.checks.DemoChecks;

/** The installed assignments, by id. */
public final class Assignments {
  private static final List<Assignment<?>> ALL = Catalogue.installed();

  private Assignments() {}

  /** Returns them in the order of the course. */
  public static List<Assignment<?>> all() {
    return ALL;
  }

  /** Returns their ids in the order of the course. */
  public static List<String> ids() {
    return ALL.stream().map(Assignment::id).toList();
  }

  /**
   * Finds one.
   *
   * @throws UsageException naming the nearest id, if there is no such assignment
   */
  public static Assignment<?> byId(String id) {
    for (Assignment<?> assignment : ALL) {
      if (assignment.id().equals(id)) {
        return assignment;
      }
    }
    throw new UsageException("rubric.no-assignment", id, Spelling.nearest(id, ids()));
  }

  /** Finds one, or else one that exists only to judge a demonstration. */
  public static Assignment<?> judgeable(String id) {
    return ids().contains(id) ? byId(id) : DemoChecks.find(id).orElseGet(() -> byId(id));
  }
}
