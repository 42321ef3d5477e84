package org.syncgrade.app.course.rubric;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;

/** Works out one assignment's terms from the rubric's sections, the most general first. */
final class ScoringRulesReader {
  private static final List<String> KEYS =
      List.of(
          "points",
          "criteria",
          "prerequisites",
          "allow",
          "forbid",
          "fifo-semaphores",
          "visibility",
          "manual");

  /** The keys of one assignment's own section. */
  static final List<String> OWN_KEYS =
      Stream.concat(KEYS.stream(), Declarations.KEYS.stream()).toList();

  private static final List<String> CRITERIA =
      Arrays.stream(Criterion.values()).map(Criterion::id).toList();

  private final Assignment<?> assignment;
  private final ApiChanges api;
  private final Map<Criterion, Weight> weights = new EnumMap<>(Criterion.class);
  private final Map<Criterion, List<Criterion>> prerequisites = new EnumMap<>(Criterion.class);
  private final Map<Criterion, Visibility> visibility = new EnumMap<>(Criterion.class);
  private long points;
  private boolean fifoSemaphores;
  private @Nullable Setting latestWeights;

  ScoringRulesReader(Assignment<?> assignment) {
    this.assignment = assignment;
    this.api = new ApiChanges(assignment);
    ExploreOptions.USUAL_KINDS.forEach(kind -> weights.put(kind, Weight.OF_A_FINDING));
    weights.put(Criterion.OUTPUT, Weight.OF_THE_OUTPUT);
  }

  /**
   * Applies a section.
   *
   * @param own whether it is this assignment's own, and so may name only criteria that it has
   */
  void apply(Setting section, boolean own) {
    Map<String, Setting> entries = section.entries(own ? OWN_KEYS : KEYS);
    // What is allowed decides which criteria there are, so it comes first.
    entries.forEach(
        (key, value) -> {
          if (key.equals("allow") || key.equals("forbid")) {
            value.items().forEach(item -> api.apply(item, key.equals("allow")));
          }
        });
    entries.forEach(
        (key, value) -> {
          switch (key) {
            case "points" -> points = value.hundredths();
            case "criteria" -> readWeights(value, own);
            case "prerequisites" -> readPrerequisites(value, own);
            case "fifo-semaphores" -> fifoSemaphores = value.flag();
            case "visibility" -> readVisibility(value, own);

            default -> {} // It declares the assignment, what it allows, or what a person marks.
          }
        });
  }

  /** Switches a criterion off, unless a later section names it. */
  void leaveOut(Criterion criterion) {
    weights.remove(criterion);
  }

  ScoringRules terms(long seed, int budget) {
    weights.keySet().retainAll(criteria());
    weights.values().removeIf(weight -> weight.role().isEmpty());
    long[] amounts = weights.values().stream().mapToLong(Weight::hundredths).toArray();
    if (points > 0 && Arrays.stream(amounts).sum() == 0) {
      throw requireNonNull(latestWeights).mistake("rubric.nothing-scored", assignment.id());
    }
    long[] shares = points == 0 ? new long[amounts.length] : Shares.of(points, amounts);
    Map<Criterion, ScoringRules.Stake> stakes = new EnumMap<>(Criterion.class);
    weights.forEach(
        (criterion, weight) ->
            stakes.put(
                criterion,
                new ScoringRules.Stake(
                    weight.role().orElseThrow(), shares[stakes.size()] / 100.0)));
    prerequisites.keySet().retainAll(stakes.keySet());
    prerequisites.replaceAll((key, all) -> all.stream().filter(stakes::containsKey).toList());
    JudgeOptions options =
        new JudgeOptions(
            Collections.unmodifiableSet(stakes.keySet()),
            Collections.unmodifiableSet(api.groups),
            List.copyOf(api.alsoAllowed),
            List.copyOf(api.forbidden),
            fifoSemaphores,
            seed,
            budget);
    return new ScoringRules(
        points / 100.0,
        Collections.unmodifiableMap(stakes),
        Collections.unmodifiableMap(prerequisites),
        options);
  }

  Map<Criterion, Visibility> visibility() {
    return visibility;
  }

  /** One word holds for all criteria; a mapping, for those that it names. */
  private void readVisibility(Setting section, boolean own) {
    if (section.node() instanceof ScalarNode) {
      criteria().forEach(criterion -> visibility.put(criterion, Visibility.read(section)));
    } else {
      section
          .entries(CRITERIA)
          .forEach(
              (id, value) -> visibility.put(criterion(id, value, own), Visibility.read(value)));
    }
  }

  private void readWeights(Setting section, boolean own) {
    latestWeights = section;
    section
        .entries(CRITERIA)
        .forEach((id, value) -> weights.put(criterion(id, value, own), Weight.read(value)));
  }

  private void readPrerequisites(Setting section, boolean own) {
    Map<String, Setting> entries = section.entries(CRITERIA);
    entries.forEach(
        (id, value) ->
            prerequisites.put(
                criterion(id, value, own),
                value.items().stream()
                    .map(item -> criterion(item.oneOf(CRITERIA), item, own))
                    .toList()));
    entries.forEach(
        (id, value) -> {
          Criterion criterion = criterion(id, value, own);
          if (neededBy(criterion, EnumSet.noneOf(Criterion.class)).contains(criterion)) {
            throw value.mistake("rubric.cycle", id);
          }
        });
  }

  private Set<Criterion> neededBy(Criterion criterion, Set<Criterion> found) {
    for (Criterion needed : prerequisites.getOrDefault(criterion, List.of())) {
      if (found.add(needed)) {
        neededBy(needed, found);
      }
    }
    return found;
  }

  private Criterion criterion(String id, Setting where, boolean own) {
    Criterion criterion = Criterion.byId(id).orElseThrow();
    if (own && !criteria().contains(criterion)) {
      String has =
          criteria().stream().sorted().map(Criterion::id).collect(Collectors.joining(", "));
      throw where.mistake("rubric.not-its-criterion", assignment.id(), id, has);
    }
    return criterion;
  }

  private Set<Criterion> criteria() {
    return JudgeOptions.criteriaOf(assignment, api.groups, api.alsoAllowed);
  }
}
