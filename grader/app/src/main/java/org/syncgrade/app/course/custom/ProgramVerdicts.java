package org.syncgrade.app.course.custom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.program.Exploration;
import org.syncgrade.judge.program.Finding;
import org.syncgrade.judge.program.FindingKind;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Reads the search of a whole program as one verdict for each kind of finding. */
public final class ProgramVerdicts {
  private ProgramVerdicts() {}

  /** A kind with a finding fails. The others pass, unless an obstacle leaves them undecided. */
  public static Judgement of(FindingKind kind, Exploration search) {
    Criterion criterion = ProgramAssignment.criterion(kind);
    List<Coverage> coverage =
        List.of(new Coverage("main", search.schedules(), search.exhaustive()));
    Optional<Finding> first =
        search.findings().stream().filter(it -> it.kind() == kind).findFirst();
    Exploration.Obstacle obstacle = search.obstacle();
    if (first.isPresent()) {
      Stream<Message> further =
          search.findings().stream().filter(it -> it.kind() == kind).skip(1).map(Finding::message);
      Finding shown = first.get();
      List<Message> hints = Stream.concat(shown.hints().stream(), further).toList();
      return failure(
          new Finding(kind, shown.message(), hints, shown.trace(), shown.witness()), coverage);
    }
    return obstacle == null ? Judgement.pass(criterion, coverage) : undecided(criterion, obstacle);
  }

  /** Returns the verdict that a finding is. */
  public static Judgement failure(Finding finding, List<Coverage> coverage) {
    return new Judgement(
        ProgramAssignment.criterion(finding.kind()),
        Verdict.FAIL,
        coverage,
        finding.message(),
        finding.hints(),
        finding.trace(),
        finding.witness());
  }

  /** Returns the verdict on a criterion that an obstacle leaves open. */
  public static Judgement undecided(Criterion criterion, Exploration.Obstacle obstacle) {
    return new Judgement(
        criterion,
        Verdict.INCONCLUSIVE,
        List.of(),
        obstacle.reason(),
        List.of(),
        obstacle.lines(),
        null);
  }
}
