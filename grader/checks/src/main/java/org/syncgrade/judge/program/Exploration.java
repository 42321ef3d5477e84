package org.syncgrade.judge.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/**
 * What the search of a whole program came to.
 *
 * @param exhaustive whether every interleaving was covered
 * @param findings in the order of their kinds; one kind may have several
 * @param obstacle why the kinds without a finding are undecided, or null if they pass
 * @param notes what the reader should know about the search, such as that the program never ends
 */
public record Exploration(
    long schedules,
    boolean exhaustive,
    List<Finding> findings,
    @Nullable Obstacle obstacle,
    List<Message> notes) {

  /**
   * What kept a program from being searched, or from being searched enough.
   *
   * @param lines the student's lines that it concerns
   */
  public record Obstacle(Message reason, List<TraceStep> lines) {}
}
