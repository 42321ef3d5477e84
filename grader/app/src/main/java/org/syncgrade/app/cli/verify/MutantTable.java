package org.syncgrade.app.cli.verify;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.Terminal.Span;
import org.syncgrade.app.report.terminal.Terminal.Style;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** Grades the mutants of right solutions, and prints a row for each assignment. */
final class MutantTable {
  private final Terminal out;
  private final Messages messages;
  private final Survivors survivors;
  private final Map<Fate, Integer> total = new EnumMap<>(Fate.class);

  private enum Fate {
    CAUGHT,
    LISTED,
    UNEXPLAINED
  }

  MutantTable(Terminal out, Messages messages, Survivors survivors) {
    this.out = out;
    this.messages = messages;
    this.survivors = survivors;
  }

  /** Returns how many mutants are unexplained, plus how many listed ones do not survive. */
  int run(ReferenceGrader bench, List<ReferenceSolution> references) {
    Map<String, Map<String, CompletableFuture<GradedSample>>> pending = new LinkedHashMap<>();
    for (ReferenceSolution original : references) {
      if (original.kind() == ReferenceSolution.Kind.RIGHT) {
        Map<String, CompletableFuture<GradedSample>> trials =
            pending.computeIfAbsent(original.assignment().id(), id -> new LinkedHashMap<>());
        for (Mutant mutant : Mutator.mutantsOf(original.text())) {
          trials.put(
              Survivors.key(original, mutant), bench.findFault(original.withText(mutant.text())));
        }
      }
    }
    out.line("");
    int problems = 0;
    for (Map.Entry<String, Map<String, CompletableFuture<GradedSample>>> entry :
        pending.entrySet()) {
      problems += row(entry.getKey(), entry.getValue());
    }
    out.line("");
    out.paragraph(0, counts("verify.mutants", total));
    return problems;
  }

  private int row(String assignment, Map<String, CompletableFuture<GradedSample>> trials) {
    Set<String> listed = survivors.of(assignment);
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    List<Message> problems = new ArrayList<>();
    trials.forEach(
        (key, pending) -> {
          GradedSample trial = pending.join();
          // A change that the compiler refuses is no mutant: no student could hand it in.
          if (trial.result().status() != Status.COMPILE_ERROR) {
            fates.merge(fate(key, trial, listed.remove(key), problems), 1, Integer::sum);
          }
        });
    listed.forEach(key -> problems.add(Message.of("verify.stale", key, Survivors.FILE_NAME)));
    fates.forEach((fate, count) -> total.merge(fate, count, Integer::sum));
    out.line(
        new Span(problems.isEmpty() ? Style.BOLD : Style.RED, Columns.pad(assignment, 25)),
        new Span(Style.PLAIN, counts("verify.mutant-row", fates)));
    problems.forEach(problem -> out.line("  " + messages.text(problem)));
    return problems.size();
  }

  private Fate fate(String key, GradedSample trial, boolean listed, List<Message> problems) {
    if (!trial.lost().isEmpty()) {
      if (listed) {
        problems.add(Message.of("verify.listed-but-caught", key, trial.lost().get(0).id()));
      }
      return Fate.CAUGHT;
    }
    if (trial.result().status() != Status.GRADED) {
      Message why =
          trial.undecided().map(CriterionResult::message).orElse(trial.result().message());
      problems.add(Message.of("verify.undecided", key, why == null ? "" : messages.text(why)));
      return Fate.UNEXPLAINED;
    }
    if (!listed) {
      problems.add(Message.of("verify.survives", key));
    }
    return listed ? Fate.LISTED : Fate.UNEXPLAINED;
  }

  private String counts(String key, Map<Fate, Integer> fates) {
    return messages.text(
        key,
        fates.values().stream().mapToInt(Integer::intValue).sum(),
        fates.getOrDefault(Fate.CAUGHT, 0),
        fates.getOrDefault(Fate.LISTED, 0),
        fates.getOrDefault(Fate.UNEXPLAINED, 0));
  }
}
