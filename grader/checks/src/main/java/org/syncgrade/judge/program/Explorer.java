package org.syncgrade.judge.program;

import java.util.List;
import java.util.Optional;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Witness;

/** Searches whole programs. It runs their code, so it belongs in a worker, one call at a time. */
public final class Explorer {
  private Explorer() {}

  /** Searches a program, whose class name is that of the class with its {@code main}. */
  public static synchronized Exploration explore(Solution program, ExploreOptions options) {
    Audit audit = Audit.ofProgram(program);
    if (audit.cannotRun() != null) {
      return new Exploration(
          0,
          false,
          List.of(),
          new Exploration.Obstacle(audit.cannotRun(), audit.allowedApi().trace()),
          List.of());
    }
    return new ProgramSearch(Application.load(audit.runnable(), program.className(), options))
        .run();
  }

  /** Runs a finding again. Returns nothing if that schedule does not fail now. */
  public static synchronized Optional<Finding> replay(
      Solution program, ExploreOptions options, Witness witness) {
    Audit audit = Audit.ofProgram(program);
    return Suspect.of(witness)
        .filter(suspect -> audit.cannotRun() == null)
        .flatMap(
            suspect ->
                Story.tell(
                    Application.load(audit.runnable(), program.className(), options), suspect));
  }
}
