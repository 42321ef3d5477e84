package org.syncgrade.app.report.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Verdict;

/** Counts how many students failed each criterion of each assignment. */
final class FailureGrid {
  private static final List<Status> UNJUDGED = List.of(Status.MISSING, Status.COMPILE_ERROR);

  private final Map<Key, Cell> counts = new HashMap<>();

  record Row(String name, List<Cell> cells) {}

  /** A count, which is not shown where nobody was judged. */
  record Cell(int failed, int judged) {
    boolean shown() {
      return judged > 0;
    }

    int percent() {
      return 100 * failed / judged;
    }
  }

  /** Its row is a criterion or a status. */
  private record Key(String assignment, Enum<?> row) {}

  void add(AssignmentResult result) {
    UNJUDGED.forEach(status -> count(new Key(result.id(), status), result.status() == status));
    for (CriterionResult criterion : result.criteria()) {
      if (criterion.verdict() == Verdict.PASS || criterion.verdict() == Verdict.FAIL) {
        count(new Key(result.id(), criterion.id()), criterion.verdict() == Verdict.FAIL);
      }
    }
  }

  List<Row> rows(List<String> assignments, Messages messages) {
    Stream<Row> statuses =
        UNJUDGED.stream()
            .map(
                status ->
                    new Row(
                        messages.text("result.status." + status.id()), cells(assignments, status)))
            .filter(row -> row.cells().stream().anyMatch(cell -> cell.failed() > 0));
    Stream<Row> criteria =
        Arrays.stream(Criterion.values())
            .map(
                criterion ->
                    new Row(Names.criterion(criterion, messages), cells(assignments, criterion)))
            .filter(row -> row.cells().stream().anyMatch(Cell::shown));
    return Stream.concat(statuses, criteria).toList();
  }

  private void count(Key key, boolean failed) {
    counts.merge(
        key,
        new Cell(failed ? 1 : 0, 1),
        (a, b) -> new Cell(a.failed() + b.failed(), a.judged() + b.judged()));
  }

  private List<Cell> cells(List<String> assignments, Enum<?> row) {
    return assignments.stream()
        .map(id -> counts.getOrDefault(new Key(id, row), new Cell(0, 0)))
        .toList();
  }
}
