package org.syncgrade.app.cli.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.checks.Assignment;

/** A test of the checks of some assignments, on solutions whose verdicts are known. */
public final class Verification {
  private final List<ReferenceSolution> references = new ArrayList<>();
  private final Survivors survivors;

  /** Reads all that is needed from the reference folder, so that a mistake there shows at once. */
  public Verification(Path reference, List<String> ids) throws IOException {
    this(reference, ids, AssignmentRegistry.INSTALLED);
  }

  /** Does the same where a course's own assignments have their solutions in their own folders. */
  public Verification(Path reference, List<String> ids, AssignmentRegistry registry)
      throws IOException {
    Map<ReferenceFolder, Survivors> lists = new HashMap<>();
    Set<String> keys = new TreeSet<>();
    for (String id : ids) {
      Assignment<?> assignment = registry.byId(id);
      if (registry.custom().program(id).isPresent()) {
        throw new UsageException("own.verify-program", id);
      }
      ReferenceFolder folder =
          registry
              .folder(id)
              .map(own -> new ReferenceFolder(own, false))
              .orElseGet(() -> ReferenceFolder.at(reference));
      if (!lists.containsKey(folder)) {
        lists.put(folder, folder.shared() ? folder.survivors() : folder.survivors(List.of(id)));
      }
      keys.addAll(requireNonNull(lists.get(folder)).of(id));
      references.addAll(folder.solutions(assignment));
      references.add(ReferenceSolution.starter(assignment, registry.custom()));
    }
    survivors = new Survivors(keys);
  }

  /** Grades and prints, and tells whether everything came out as it must. */
  public boolean run(Rubric rubric, int jobs, boolean mutants, Terminal out, Messages messages) {
    return run(rubric, jobs, mutants, Sandbox.whereItWorks(), out, messages);
  }

  /** Does the same in workers that are confined as {@code sandbox} says. */
  public boolean run(
      Rubric rubric, int jobs, boolean mutants, Sandbox sandbox, Terminal out, Messages messages) {
    try (ReferenceGrader bench = new ReferenceGrader(rubric, jobs, sandbox)) {
      int problems = new SolutionTable(out, messages).run(bench, references);
      if (mutants) {
        problems += new MutantTable(out, messages, survivors).run(bench, references);
      }
      return problems == 0;
    }
  }
}
