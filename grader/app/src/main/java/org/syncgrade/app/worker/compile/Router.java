package org.syncgrade.app.worker.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;

/**
 * Decides, by names and declarations alone, which classes may be the answer to which assignment.
 */
final class Router {
  private final Survey survey;
  private final List<Assignment<?>> catalogue;
  private final List<Entrant> entrants;

  /**
   * A class of the hand-in.
   *
   * @param fits the assignments whose interface it implements
   * @param namedFor those that its names point at most plainly, with how plainly
   */
  private record Entrant(Declared type, List<Assignment<?>> fits, Map<String, Integer> namedFor) {
    int strength(Assignment<?> assignment) {
      return namedFor.getOrDefault(assignment.id(), 0);
    }

    boolean isCandidate(Assignment<?> assignment) {
      return fits.contains(assignment) && type.type().concrete() && type.constructsAs(assignment);
    }
  }

  Router(Survey survey, List<Assignment<?>> catalogue) {
    this.survey = survey;
    this.catalogue = catalogue;
    this.entrants = survey.declared().stream().map(this::entrant).toList();
  }

  /**
   * Returns the classes with the best claim to be the answer. They may be near misses, which lack
   * the interface or the constructor, where that is the most useful thing to tell the student.
   *
   * @param rivals the ids of the other assignments that are set; a class named for one is theirs
   */
  List<Declared> claimants(Assignment<?> assignment, Collection<String> rivals) {
    Predicate<Entrant> named = it -> it.strength(assignment) > 0;
    Predicate<Entrant> unnamed = it -> it.namedFor.isEmpty();
    Predicate<Entrant> candidate = it -> it.isCandidate(assignment);
    Predicate<Entrant> nearMiss = it -> it.fits.contains(assignment) || imitates(it, assignment);
    List<Predicate<Entrant>> tiers =
        List.of(
            it -> it.strength(assignment) >= Naming.STARTER && it.type.type().concrete(),
            named.and(candidate),
            unnamed.and(candidate),
            named.and(nearMiss),
            candidate.and(it -> Collections.disjoint(it.namedFor.keySet(), rivals)),
            unnamed.and(nearMiss).and(it -> !answersAnother(it, rivals) && !isHelper(it)));
    for (Predicate<Entrant> tier : tiers) {
      List<Entrant> found = entrants.stream().filter(tier).toList();
      int best = found.stream().mapToInt(it -> it.strength(assignment)).max().orElse(-1);
      if (best >= 0) {
        return found.stream()
            .filter(it -> it.strength(assignment) == best)
            .map(Entrant::type)
            .toList();
      }
    }
    return List.of();
  }

  /** Returns the candidates for an assignment that are named for no other. */
  List<Declared> candidates(Assignment<?> assignment) {
    return entrants.stream()
        .filter(
            it ->
                it.isCandidate(assignment)
                    && (it.namedFor.isEmpty() || it.strength(assignment) > 0))
        .map(Entrant::type)
        .toList();
  }

  /**
   * Tells which assignments the hand-in answers.
   *
   * @param place the name of the hand-in's own folder, which decides where nothing in it does
   */
  Found find(String place) {
    Set<String> ids = new HashSet<>();
    Map<Entrant, List<String>> open = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      boolean starter = entrant.namedFor.values().stream().anyMatch(it -> it >= Naming.STARTER);
      if (!starter && (!entrant.type.type().concrete() || isHelper(entrant))) {
        continue;
      }
      List<String> fitting = entrant.namedFor.isEmpty() ? fitting(entrant, place) : List.of();
      ids.addAll(entrant.namedFor.keySet());
      if (fitting.size() == 1) {
        ids.addAll(fitting);
      } else if (!fitting.isEmpty()) {
        open.put(entrant, fitting);
      }
    }
    List<Message> notes = new ArrayList<>();
    open.forEach(
        (it, fitting) ->
            notes.add(Message.of("answer.which", it.type, String.join(", ", fitting))));
    return new Found(catalogue.stream().map(Assignment::id).filter(ids::contains).toList(), notes);
  }

  private List<String> fitting(Entrant entrant, String place) {
    Set<Class<?>> direct = survey.interfaces(entrant.type);
    List<Assignment<?>> same =
        entrant.fits.stream().filter(it -> direct.contains(it.type())).toList();
    List<Assignment<?>> whole = same.stream().filter(entrant::isCandidate).toList();
    List<Assignment<?>> possible = whole.isEmpty() ? same : whole;
    Set<String> named = best(possible, it -> Naming.match(place, it.id())).keySet();
    return named.isEmpty() ? possible.stream().map(Assignment::id).toList() : List.copyOf(named);
  }

  private Entrant entrant(Declared type) {
    List<Assignment<?>> fits = catalogue.stream().filter(it -> survey.fits(type, it)).toList();
    Entrant plain = new Entrant(type, fits, Map.of());
    List<Assignment<?>> possible =
        catalogue.stream()
            .filter(
                it ->
                    fits.contains(it)
                        || imitates(plain, it)
                        || Naming.ofClass(type, it) == Naming.STARTER)
            .toList();
    return new Entrant(type, fits, best(possible, it -> Naming.strength(type, it)));
  }

  /** Keeps the assignments that are named most plainly, and not merely as part of a longer id. */
  private static Map<String, Integer> best(
      List<Assignment<?>> possible, Function<Assignment<?>, Integer> strength) {
    List<Assignment<?>> named = possible.stream().filter(it -> strength.apply(it) > 0).toList();
    Map<String, Integer> best = new LinkedHashMap<>();
    for (Assignment<?> one : named) {
      if (strength.apply(one) >= Naming.STARTER
          || named.stream().noneMatch(other -> Naming.refines(other, one))) {
        best.put(one.id(), strength.apply(one));
      }
    }
    int top = best.values().stream().max(Integer::compare).orElse(0);
    best.values().removeIf(it -> it < top);
    return best;
  }

  /** Tells whether a class looks like an answer that lacks its {@code implements}. */
  private static boolean imitates(Entrant entrant, Assignment<?> assignment) {
    Outline.Declaration type = entrant.type.type();
    boolean unreadable =
        !entrant.type.file().wellFormed()
            && Naming.ofClass(entrant.type, assignment) >= Naming.EXACT;
    boolean sameMethods =
        Arrays.stream(assignment.type().getMethods())
            .allMatch(it -> type.methods().contains(it.getName()));
    return type.concrete()
        && (sameMethods || unreadable)
        && (entrant.fits.isEmpty() || Naming.ofClass(entrant.type, assignment) >= Naming.EXACT);
  }

  private boolean answersAnother(Entrant entrant, Collection<String> rivals) {
    return catalogue.stream().anyMatch(it -> rivals.contains(it.id()) && entrant.isCandidate(it));
  }

  /** Tells whether another answer uses this class, as a buffer may use the student's own Mutex. */
  private boolean isHelper(Entrant entrant) {
    String name = entrant.type.type().name();
    boolean standsAlone =
        !entrant.fits.isEmpty() && (entrant.type.type().topLevel() || !entrant.namedFor.isEmpty());
    return !standsAlone
        && entrants.stream()
            .anyMatch(
                it ->
                    !it.fits.isEmpty()
                        && !it.type.type().name().equals(name)
                        && it.type.type().topLevel()
                        && it.type.file().mentions().contains(name));
  }
}
