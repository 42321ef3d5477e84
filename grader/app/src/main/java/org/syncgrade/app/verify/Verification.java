package org.syncgrade.app.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.terminal.Terminal;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Assignment;

/** A test of the checks of some assignments, on solutions whose verdicts are known. */
public final class Verification {
  private final List<Specimen> specimens = new ArrayList<>();
  private final Survivors survivors;

  /** Reads all that is needed from the reference folder, so that a mistake there shows at once. */
  public Verification(Path reference, List<String> ids) throws IOException {
    ReferenceFolder folder = ReferenceFolder.at(reference);
    survivors = folder.survivors();
    for (String id : ids) {
      Assignment<?> assignment = Assignments.byId(id);
      specimens.addAll(folder.solutions(assignment));
      specimens.add(Specimen.starter(assignment));
    }
  }

  /** Grades and prints, and tells whether everything came out as it must. */
  public boolean run(Rubric rubric, int jobs, boolean mutants, Terminal out, Messages messages) {
    try (Bench bench = new Bench(rubric, jobs)) {
      int problems = new SolutionTable(out, messages).run(bench, specimens);
      if (mutants) {
        problems += new MutantTable(out, messages, survivors).run(bench, specimens);
      }
      return problems == 0;
    }
  }
}
