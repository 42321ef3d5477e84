package org.syncgrade.app.report.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** Groups a class's failures into mistakes, and keeps the shortest example of each. */
final class Mistakes {
  private static final int SHOWN = 8;

  private final Map<Kind, List<StudentLink>> makers = new LinkedHashMap<>();
  private final Map<Kind, Example> examples = new HashMap<>();

  /** Its evidence has no comments and no author, so that it can go on a slide. */
  record Mistake(
      String assignment,
      String name,
      String about,
      int count,
      List<StudentLink> students,
      Evidence evidence) {}

  /** Failures are alike if their sentence and hints are, whatever the names and values. */
  private record Kind(String assignment, Criterion criterion, List<String> sentences) {}

  private record Example(CriterionResult failure, @Nullable Answer answer) {
    int length() {
      return failure.trace().isEmpty() ? Integer.MAX_VALUE : failure.trace().size();
    }
  }

  void add(StudentLink student, AssignmentResult result) {
    for (CriterionResult failure : failures(result)) {
      List<String> sentences =
          Stream.concat(Stream.ofNullable(failure.message()), failure.hints().stream())
              .map(Message::key)
              .toList();
      Kind kind = new Kind(result.id(), failure.id(), sentences);
      makers
          .computeIfAbsent(kind, first -> new ArrayList<>())
          .add(student.at(StudentPage.anchor(result.id(), failure.id())));
      examples.merge(
          kind,
          new Example(failure, result.answer()),
          (kept, other) -> other.length() < kept.length() ? other : kept);
    }
  }

  List<Mistake> commonest(Messages messages) {
    return makers.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .limit(SHOWN)
        .map(entry -> mistake(entry.getKey(), entry.getValue(), messages))
        .toList();
  }

  /** What else a solution fails once it has failed a gate (a starter, say) teaches nothing. */
  private static List<CriterionResult> failures(AssignmentResult assignment) {
    List<CriterionResult> failed =
        assignment.criteria().stream().filter(result -> result.verdict() == Verdict.FAIL).toList();
    List<CriterionResult> gates =
        failed.stream().filter(result -> result.role() == Role.GATE).toList();
    return gates.isEmpty() ? failed : gates;
  }

  private Mistake mistake(Kind kind, List<StudentLink> students, Messages messages) {
    Example example = requireNonNull(examples.get(kind));
    return new Mistake(
        kind.assignment(),
        Names.criterion(kind.criterion(), messages),
        messages.text("html.about." + kind.criterion().id()),
        students.size(),
        students,
        Evidence.of(example.failure(), example.answer(), false, messages));
  }
}
