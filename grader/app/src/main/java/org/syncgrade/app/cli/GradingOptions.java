package org.syncgrade.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.grading.GraderException;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.worker.Sandbox;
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

  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      description = "Bubblewrap around the workers: auto (wherever it works), required or off.")
  SandboxUse sandboxUse = SandboxUse.AUTO;

  enum SandboxUse {
    AUTO,
    REQUIRED,
    OFF
  }

  /**
   * Returns the confinement that was asked for.
   *
   * @throws GraderException if it is required and this machine cannot give it
   */
  public Sandbox sandbox() {
    Sandbox sandbox = sandboxUse == SandboxUse.OFF ? Sandbox.OFF : Sandbox.whereItWorks();
    if (sandboxUse == SandboxUse.REQUIRED && !sandbox.isOn()) {
      throw new GraderException(sandbox.refusal());
    }
    return sandbox;
  }

  /** Returns the ids of {@code --assignment}, each of which exists. */
  public List<String> ids() {
    return assignments.stream().map(id -> Assignments.byId(id).id()).distinct().toList();
  }

  /** Returns the rubric with the budget that was asked for. */
  public Rubric adjust(Rubric rubric) {
    return thorough ? rubric.thorough() : rubric;
  }
}
