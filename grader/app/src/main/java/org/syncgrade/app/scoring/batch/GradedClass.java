package org.syncgrade.app.scoring.batch;

import java.nio.file.Path;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.TeamResults;

/**
 * What a run or a merge ends with.
 *
 * @param markingSheet where the markers enter their points
 */
public record GradedClass(ClassOutcome outcome, TeamResults teams, Path markingSheet) {}
