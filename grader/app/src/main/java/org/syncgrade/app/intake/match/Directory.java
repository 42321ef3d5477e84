package org.syncgrade.app.intake.match;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.roster.Student;

/** Finds the students who have an id, a name, a team or an account. Only whole values count. */
final class Directory {
  private final List<Student> students;
  private final Map<String, Set<Student>> byId = new HashMap<>();
  private final Map<String, Set<Student>> byVariantOfId = new HashMap<>();
  private final Map<String, Set<Student>> byAccount = new HashMap<>();
  private final Map<String, Set<Student>> byName = new HashMap<>();
  private final Map<String, Set<Student>> byTeam = new HashMap<>();
  private final Map<String, Set<Student>> byVariantOfTeam = new HashMap<>();
  private final Map<String, Set<Student>> byWord = new HashMap<>();

  Directory(List<Student> students) {
    this.students = students;
    for (Student student : students) {
      for (String id : student.ids()) {
        index(byId, lower(id), student);
        index(byVariantOfId, variant(id.replaceFirst("@.*", "")), student);
        Names.words(id.replaceFirst("@.*", "")).forEach(word -> index(byWord, word, student));
      }
      student.account().ifPresent(its -> index(byAccount, its.platform() + its.number(), student));
      for (String name : names(student)) {
        // Some versions of Canvas drop the letters that have accents.
        Stream.of(name, name.replaceAll("[\\p{IsLatin}&&\\P{ASCII}]", ""))
            .flatMap(spelling -> Names.inAnyOrder(spelling).stream())
            .forEach(key -> index(byName, key, student));
        Names.words(name).forEach(word -> index(byWord, word, student));
      }
      index(byTeam, teamOf(student), student);
      index(byVariantOfTeam, Names.ofTeam(student.team()), student);
    }
  }

  /** Returns a student's names. GitHub Classroom's identifier is often the only one. */
  static List<String> names(Student student) {
    return Stream.of(
            student.name(),
            student.account().map(Student.Account::name).orElse(""),
            student.id().matches("[\\p{L}\\p{M}.,'’-]+( [\\p{L}\\p{M}.,'’-]+)+|\\p{IsHan}+")
                ? student.id()
                : "")
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  static String teamOf(Student student) {
    return lower(student.team());
  }

  List<Student> students() {
    return students;
  }

  /** An id as it is comes before one that lost its leading zeros, or an address its domain. */
  Set<Student> withId(String id) {
    return byId.getOrDefault(lower(id), byVariantOfId.getOrDefault(variant(id), Set.of()));
  }

  Set<Student> withAccount(Platform platform, String number) {
    return byAccount.getOrDefault(platform + number, Set.of());
  }

  Set<Student> withAnyAccount(String number) {
    return Stream.of(Platform.values())
        .flatMap(platform -> withAccount(platform, number).stream())
        .collect(Collectors.toSet());
  }

  Set<Student> withName(String name) {
    Set<Student> found = new LinkedHashSet<>();
    (Names.isChinese(name) ? Names.inAnyOrder(name) : Set.of(Names.joined(name)))
        .forEach(key -> found.addAll(byName.getOrDefault(key, Set.of())));
    return found;
  }

  /** Returns the members of the teams that have this name, or else one that is spelt much alike. */
  Set<Student> inTeam(String name) {
    return byTeam.getOrDefault(
        lower(name), byVariantOfTeam.getOrDefault(Names.ofTeam(name), Set.of()));
  }

  Set<Student> teamMates(Student student) {
    return byTeam.getOrDefault(teamOf(student), Set.of(student));
  }

  /** Returns those who have this word in a name or an id. It suggests, and never matches. */
  Set<Student> withWord(String word) {
    return byWord.getOrDefault(Names.joined(word), Set.of());
  }

  private static String lower(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String variant(String id) {
    return lower(id).replaceFirst("^0+(?=\\d+$)", "");
  }

  private static void index(Map<String, Set<Student>> index, String key, Student student) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(student);
    }
  }
}
