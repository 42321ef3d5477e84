package org.syncgrade.app.intake.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.engine.trace.Message;

/**
 * All that is known about whose one hand-in is, and the rule that decides. A clue is something that
 * fits certain students. An objection is something that fits nobody, and may rule a student out, as
 * a strange name beside their id does. There is a match only if the clues leave one student or one
 * team, and no objection holds.
 */
final class Evidence {
  static final int MAX_CANDIDATES = 5;

  private final Directory directory;
  private final List<Clue> personal = new ArrayList<>();
  private final List<Clue> ofTeam = new ArrayList<>();
  private final List<Objection> objections = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private boolean unknownGroup;
  private boolean several;

  /** The kinds of clue. Each is also the key of its message. */
  enum Kind {
    ID,
    ACCOUNT,
    NAME,
    TEAM
  }

  private record Clue(Kind kind, String text, Set<Student> students) {
    Message message() {
      return Message.of("match.clue." + kind.name().toLowerCase(Locale.ROOT), text);
    }
  }

  private record Objection(String text, Predicate<Student> rulesOut) {}

  /**
   * What the evidence comes to.
   *
   * @param students one student, the members of one team, or nobody
   * @param team the name of that team, or empty
   * @param reasons the clues of a match, or else one sentence on why there is none
   * @param candidates if there is no match, the likeliest first
   * @param identified whether an id or account is among the clues, and not only a name
   * @param unknownGroup whether the student handed in for a group whose members no list gives
   */
  record Finding(
      List<Student> students,
      String team,
      List<Message> reasons,
      List<Student> candidates,
      boolean identified,
      boolean unknownGroup) {}

  Evidence(Directory directory) {
    this.directory = directory;
  }

  /** Adds a clue, if it fits anybody, and says whether it does. */
  boolean add(Kind kind, String text, Set<Student> students) {
    texts.add(text);
    if (!students.isEmpty()) {
      (kind == Kind.TEAM ? ofTeam : personal).add(new Clue(kind, text, students));
    }
    return !students.isEmpty();
  }

  void object(String text, Predicate<Student> rulesOut) {
    texts.add(text);
    objections.add(new Objection(text, rulesOut));
  }

  /** Objects to each student who has a name, and none that goes with this one. */
  void objectToOtherNames(String name) {
    object(
        name,
        student -> {
          List<String> own = Directory.names(student);
          return !own.isEmpty() && own.stream().allMatch(it -> Names.clash(name, it));
        });
  }

  /** Objects to each student whose own number is about as long as this one, which is not theirs. */
  void objectToOtherNumbers(String number) {
    object(
        number,
        student ->
            student.ids().stream()
                .anyMatch(
                    id ->
                        isNumber(id)
                            && (Math.abs(id.length() - number.length()) <= 1
                                || Math.abs(digits(id) - digits(number)) <= 1)));
  }

  private static int digits(String id) {
    return id.replaceAll("\\D", "").replaceFirst("^0+", "").length();
  }

  static boolean isLogin(String id) {
    return id.matches("[\\w.-]+") && !isNumber(id);
  }

  static boolean isNumber(String id) {
    return id.matches("[A-Za-z]{0,3}\\d{3,}[A-Za-z]?");
  }

  /** Says that the work bears the name of a group that no list has. */
  void markUnknownGroup() {
    unknownGroup = true;
  }

  /** Says that the clues may name several members of one team, as a file's name can. */
  void allowSeveral() {
    several = true;
  }

  boolean hasId() {
    return personal.stream().anyMatch(clue -> clue.kind() != Kind.NAME);
  }

  /** Returns everybody whom a clue fits. */
  Set<Student> named() {
    return Stream.concat(personal.stream(), ofTeam.stream())
        .flatMap(clue -> clue.students().stream())
        .collect(Collectors.toSet());
  }

  Finding decide(Roster.Teams teams) {
    List<Clue> clues = Stream.concat(personal.stream(), ofTeam.stream()).toList();
    if (clues.isEmpty()) {
      return doubt(Message.of("match.nobody"));
    }
    Set<Student> left = common(ofTeam.isEmpty() ? personal : ofTeam);
    boolean team = !ofTeam.isEmpty();
    if (team) {
      Set<Student> members = left;
      left =
          personal.stream().anyMatch(clue -> Collections.disjoint(clue.students(), members))
              ? Set.of()
              : members;
    } else if (left.isEmpty() && several) {
      left = teamOfAllNamed(teams);
      team = !left.isEmpty();
    }
    String quoted =
        clues.stream()
            .map(clue -> '"' + clue.text() + '"')
            .distinct()
            .collect(Collectors.joining(", "));
    if (left.isEmpty()) {
      return doubt(Message.of("match.conflict", quoted));
    }
    if (team ? left.stream().map(Directory::teamOf).distinct().count() > 1 : left.size() > 1) {
      return doubt(Message.of("match.ambiguous", quoted));
    }
    for (Objection objection : objections) {
      if (left.stream().allMatch(objection.rulesOut())) {
        return doubt(Message.of("match.contradicted", quoted, objection.text()));
      }
    }
    List<Student> students = List.copyOf(left);
    return new Finding(
        students,
        team ? students.get(0).team() : "",
        clues.stream().map(Clue::message).distinct().toList(),
        List.of(),
        hasId(),
        unknownGroup);
  }

  /** Returns no match, for this reason. */
  Finding doubt(Message why) {
    return new Finding(List.of(), "", List.of(why), candidates(), false, unknownGroup);
  }

  /** Members of a mere group are a team only if the clues name every one of them. */
  private Set<Student> teamOfAllNamed(Roster.Teams teams) {
    if (personal.stream().anyMatch(clue -> clue.students().size() > 1)) {
      return Set.of();
    }
    Set<Student> named =
        personal.stream().flatMap(clue -> clue.students().stream()).collect(Collectors.toSet());
    Set<Student> members = directory.teamMates(named.iterator().next());
    return members.containsAll(named)
            && (teams == Roster.Teams.SURELY || named.containsAll(members))
        ? members
        : Set.of();
  }

  private static Set<Student> common(List<Clue> clues) {
    Set<Student> common = new LinkedHashSet<>(clues.get(0).students());
    clues.forEach(clue -> common.retainAll(clue.students()));
    return common;
  }

  /**
   * Those whom a clue fits come first, then those who share words with the entry, rare ones best.
   */
  private List<Student> candidates() {
    Map<Student, Double> weights = new HashMap<>();
    Stream.concat(personal.stream(), ofTeam.stream())
        .forEach(
            clue -> clue.students().forEach(student -> weights.merge(student, 100.0, Double::sum)));
    List<String> words =
        texts.stream().flatMap(text -> Names.words(text).stream()).distinct().toList();
    for (String word : words) {
      Set<Student> sharing = directory.withWord(word);
      sharing.forEach(student -> weights.merge(student, 1.0 / sharing.size(), Double::sum));
    }
    LevenshteinDistance slip = new LevenshteinDistance(1);
    for (Student student : directory.students()) {
      List<String> own =
          Stream.concat(student.ids().stream(), Stream.of(student.name()))
              .map(Names::joined)
              .toList();
      if (words.stream()
          // A word that is somebody's is no slip of the pen.
          .filter(word -> directory.withWord(word).isEmpty())
          .filter(word -> word.length() > (Names.isChinese(word) ? 1 : 3))
          .anyMatch(word -> own.stream().anyMatch(it -> slip.apply(word, it) >= 0))) {
        weights.merge(student, 0.1, Double::sum);
      }
    }
    return directory.students().stream()
        .filter(weights::containsKey)
        .sorted(Comparator.comparingDouble(student -> -weights.getOrDefault(student, 0.0)))
        .limit(MAX_CANDIDATES)
        .toList();
  }
}
