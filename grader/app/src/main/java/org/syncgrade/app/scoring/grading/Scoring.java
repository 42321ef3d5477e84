package org.syncgrade.app.scoring.grading;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Turns verdicts into points. It runs in the parent, and needs no worker. */
public final class Scoring {
  static final Set<Criterion> CROSS_CHECKS = Set.of(Criterion.LINEARIZABLE, Criterion.STRESS);

  /** The cross-checks run only if these hold. */
  private static final Set<Criterion> FOUNDATIONS =
      EnumSet.of(
          Criterion.SAFETY, Criterion.PROGRESS, Criterion.RACE_FREE, Criterion.SPURIOUS_WAKEUPS);

  private final ScoringRules terms;
  private final Map<Criterion, Judgement> judged = new EnumMap<>(Criterion.class);

  private final Map<Criterion, Ruling> rulings = new EnumMap<>(Criterion.class);

  /** The instructor's word on one criterion, which stands whatever its prerequisites say. */
  public record Ruling(Verdict verdict, double points, Message why) {}

  Scoring(ScoringRules terms) {
    this.terms = terms;
  }

  /** Scores a stored result again. The terms must have the same options and prerequisites. */
  public static AssignmentResult rescore(AssignmentResult result, ScoringRules terms) {
    if (result.criteria().isEmpty()) {
      return new AssignmentResult(
          result.id(),
          result.status(),
          0,
          terms.points(),
          result.message(),
          result.hints(),
          result.compileErrors(),
          List.of(),
          result.answer());
    }
    Scoring scoring = new Scoring(terms);
    result.criteria().forEach(criterion -> scoring.add(criterion.judgement()));
    return scoring.result(result.id(), result.hints(), result.answer());
  }

  /**
   * Scores a result again after the instructor has ruled on some criteria. What was skipped only
   * for a failure that is now lifted was never judged, so it becomes undecided.
   */
  public static AssignmentResult overrule(
      AssignmentResult result, ScoringRules terms, Map<Criterion, Ruling> rulings) {
    List<CriterionResult> failed =
        result.criteria().stream().filter(it -> it.verdict() == Verdict.FAIL).toList();
    Map<Boolean, List<CriterionResult>> lifted =
        failed.stream()
            .collect(
                Collectors.partitioningBy(
                    it ->
                        rulings.containsKey(it.id())
                            && rulings.get(it.id()).verdict() == Verdict.PASS));
    List<CriterionResult> gone = lifted.getOrDefault(true, List.of());
    List<CriterionResult> left = lifted.getOrDefault(false, List.of());
    boolean noCause =
        !gone.isEmpty()
            && left.stream().noneMatch(it -> it.role() == Role.GATE)
            && (left.isEmpty() || gone.stream().anyMatch(it -> it.role() == Role.GATE));
    Scoring scoring = new Scoring(terms);
    scoring.rulings.putAll(rulings);
    for (CriterionResult criterion : result.criteria()) {
      Ruling ruling = rulings.get(criterion.id());
      Judgement own = criterion.judgement();
      boolean byPrerequisite =
          own.message() != null && own.message().key().equals("score.prerequisite");
      if (ruling != null) {
        scoring.add(ruled(own, ruling));
      } else if (own.verdict() == Verdict.SKIPPED
          && !isSkippedCrossCheck(own)
          && (noCause || byPrerequisite)) {
        scoring.add(
            Judgement.of(
                criterion.id(),
                Verdict.INCONCLUSIVE,
                Message.of("score.never-judged", criterion.id().id())));
      } else {
        scoring.add(own);
      }
    }
    return scoring.result(result.id(), result.hints(), result.answer());
  }

  /** A failure that stands keeps its evidence. */
  private static Judgement ruled(Judgement own, Ruling ruling) {
    if (own.verdict() != ruling.verdict() || own.verdict() == Verdict.PASS) {
      return Judgement.of(own.criterion(), ruling.verdict(), ruling.why());
    }
    List<Message> hints = Stream.concat(own.hints().stream(), Stream.of(ruling.why())).toList();
    return new Judgement(
        own.criterion(),
        own.verdict(),
        own.coverage(),
        own.message(),
        hints,
        own.trace(),
        own.witness());
  }

  /** Takes the first verdict on each criterion. */
  void add(Judgement judgement) {
    judged.putIfAbsent(judgement.criterion(), judgement);
  }

  /** Tells whether all is known that this criterion's points depend on. */
  boolean isSettled(Criterion criterion) {
    Judgement own = judged.get(criterion);
    if (own == null || own.verdict() == Verdict.FAIL) {
      return own != null;
    }
    boolean earnsNothing = stake(criterion).points() == 0;
    return prerequisites(criterion).stream().allMatch(this::isSettled)
        && (earnsNothing || gates().allMatch(judged::containsKey))
        && (!isSkippedCrossCheck(own) || foundations().allMatch(judged::containsKey));
  }

  /** Scores a criterion that is settled. */
  CriterionResult criterion(Criterion criterion) {
    ScoringRules.Stake stake = stake(criterion);
    Judgement judgement = effective(criterion);
    boolean open = gates().allMatch(gate -> judged.containsKey(gate) && isExcused(effective(gate)));
    Ruling ruling = rulings.get(criterion);
    double points = ruling != null ? ruling.points() : isExcused(judgement) ? stake.points() : 0;
    return CriterionResult.of(judgement, stake.role(), open ? points : 0, stake.points());
  }

  /** Scores the assignment, once every criterion has a verdict. */
  AssignmentResult result(String id, List<Message> hints, @Nullable Answer answer) {
    List<CriterionResult> criteria = terms.stakes().keySet().stream().map(this::criterion).toList();
    Optional<Message> undecided =
        criteria.stream()
            .filter(it -> it.scored() && it.verdict() == Verdict.INCONCLUSIVE)
            .findFirst()
            .map(it -> Message.of("score.undecided", it.id().id()));
    Optional<Message> gate =
        gates()
            .filter(it -> verdict(it) == Verdict.FAIL)
            .findFirst()
            .map(it -> Message.of("score.gate", it.id()));
    return new AssignmentResult(
        id,
        undecided.isPresent() ? Status.NEEDS_REVIEW : Status.GRADED,
        Points.round(criteria.stream().mapToDouble(CriterionResult::points).sum()),
        terms.points(),
        undecided.or(() -> gate).orElse(null),
        hints,
        List.of(),
        criteria,
        answer);
  }

  /**
   * Returns the verdict after prerequisites. A failure stands, since its evidence still teaches.
   */
  private Judgement effective(Criterion criterion) {
    Judgement own = requireNonNull(judged.get(criterion));
    Optional<Criterion> unmet = unmetPrerequisite(criterion);
    return own.verdict() == Verdict.FAIL || unmet.isEmpty() || rulings.containsKey(criterion)
        ? own
        : Judgement.of(
            criterion, Verdict.SKIPPED, Message.of("score.prerequisite", unmet.get().id()));
  }

  private Optional<Criterion> unmetPrerequisite(Criterion criterion) {
    return prerequisites(criterion).stream()
        .flatMap(it -> verdict(it) == Verdict.FAIL ? Stream.of(it) : unmetPrerequisite(it).stream())
        .findFirst();
  }

  /**
   * A pass earns its points. So does a cross-check that was left out, or that only unscored faults
   * kept from running.
   */
  private boolean isExcused(Judgement judgement) {
    if (!isSkippedCrossCheck(judgement)) {
      return judgement.verdict() == Verdict.PASS;
    }
    return unmetPrerequisite(judgement.criterion()).isEmpty()
        && foundations()
            .allMatch(
                it ->
                    stake(it).role() == Role.ADVISORY
                        ? verdict(it) != Verdict.SKIPPED
                        : verdict(it) == Verdict.PASS);
  }

  private static boolean isSkippedCrossCheck(Judgement judgement) {
    return judgement.verdict() == Verdict.SKIPPED && CROSS_CHECKS.contains(judgement.criterion());
  }

  private Verdict verdict(Criterion criterion) {
    Judgement judgement = judged.get(criterion);
    return judgement == null ? Verdict.INCONCLUSIVE : judgement.verdict();
  }

  private Stream<Criterion> gates() {
    return terms.stakes().keySet().stream().filter(it -> stake(it).role() == Role.GATE);
  }

  private Stream<Criterion> foundations() {
    return FOUNDATIONS.stream().filter(terms.stakes()::containsKey);
  }

  private List<Criterion> prerequisites(Criterion criterion) {
    return terms.prerequisites().getOrDefault(criterion, List.of());
  }

  private ScoringRules.Stake stake(Criterion criterion) {
    return requireNonNull(terms.stakes().get(criterion));
  }
}
