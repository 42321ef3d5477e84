package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.util.List;
import org.syncgrade.app.result.StudentResult;

/** Gives the result that a team can be shown together. */
public interface TeamResults {
  /** Returns the result of their shared hand-in, with nothing that is true of only some of them. */
  StudentResult commonTo(List<Grade> members) throws IOException;
}
