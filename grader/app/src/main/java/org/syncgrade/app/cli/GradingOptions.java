package org.syncgrade.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.scoring.grading.GraderException;
import org.syncgrade.app.worker.Sandbox;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that grade. */
public final class GradingOptions {
  @Option(
      names = {"-a", "--assignment"},
      paramLabel = "ID",
      split = ",",
      completionCandidates = AssignmentIds.class,
      description =
          "What to grade; may be repeated. Default: the rubric's assigned list, else whatever is found.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--thorough",
      description = "Search ten times as far, for final grading or an appeal.")
  boolean thorough;

  @Mixin SandboxOption confinement = new SandboxOption();

  /**
   * Returns the confinement that was asked for.
   *
   * @throws GraderException if it is required and this machine cannot give it
   */
  public Sandbox sandbox() {
    return confinement.sandbox();
  }

  /** Returns the ids of {@code --assignment}, each of which exists. */
  public List<String> ids() {
    return ids(AssignmentRegistry.INSTALLED);
  }

  /** Returns the ids of {@code --assignment}, each of which is in the syllabus. */
  public List<String> ids(AssignmentRegistry registry) {
    return assignments.stream().map(id -> registry.byId(id).id()).distinct().toList();
  }

  /** Returns the rubric with the budget that was asked for. */
  public Rubric adjust(Rubric rubric) {
    return thorough ? rubric.thorough() : rubric;
  }
}
