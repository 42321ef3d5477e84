package org.syncgrade.app.scoring.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Pack;

/**
 * An invented class with awkward names, logins, ids and teams, as each platform would export it.
 */
final class SampleClass {
  private static final List<String> GIVEN =
      List.of(
          "Ann",
          "Anna",
          "Ann Marie",
          "Mary-Ann",
          "Lee",
          "Bo",
          "José",
          "Jose",
          "Wei",
          "Li",
          ".",
          "Red",
          "Max");
  private static final List<String> FAMILY =
      List.of(
          "Lee",
          "Li",
          "Wei",
          "Ann",
          "O'Neil",
          "Lee-Smith",
          "Smith",
          "van der Berg",
          "Müller",
          "Team");
  private static final List<String> CHINESE = List.of("王伟", "王伟伟", "张三", "张三丰", "李一", "欧阳明", "阳明");
  private static final List<String> LOGIN_PARTS =
      List.of("ann", "lee", "bo", "b", "2", "os", "lab", "red", "final", "li");
  private static final List<String> TEAMS =
      List.of(
          "Red",
          "Red 2",
          "Team 1",
          "Team 11",
          "Group 12",
          "Blue-Green",
          "Blue",
          "第3组",
          "Lee's team");

  enum Form {
    CANVAS,
    CANVAS_GROUPS,
    MOODLE,
    MOODLE_GROUPS,
    MOODLE_39_GROUPS,
    GRADESCOPE,
    BLACKBOARD,
    BRIGHTSPACE,
    CLASSROOM,
    CLASSROOM_TEAMS,
    CHOSEN_NAMES,
    ROSTER_TEAMS;

    boolean inTeams() {
      return name().endsWith("GROUPS") || name().endsWith("TEAMS") || this == GRADESCOPE;
    }
  }

  /** One who is not {@code listed} joined after the roster and the gradebook were exported. */
  record Person(String id, String name, String login, int number, String team, boolean listed) {
    String sortable() {
      int space = name.lastIndexOf(' ');
      return space < 0 ? name : name.substring(space + 1) + ", " + name.substring(0, space);
    }
  }

  final List<Person> people = new ArrayList<>();

  /** The true authors of each piece of work. Its source holds its position here. */
  final List<List<Person>> authors = new ArrayList<>();

  final Pack download = new Pack();
  private final Form form;
  private final Random random;
  private final Set<String> used = new HashSet<>();
  private final StringBuilder metadata = new StringBuilder();

  SampleClass(Form form, long seed) {
    this.form = form;
    random = new Random(seed);
    int size = 6 + random.nextInt(14);
    // Short ids overlap with the platforms' own numbers.
    int firstId = random.nextBoolean() ? 20230001 : 1001;
    List<Integer> numbers =
        new ArrayList<>(IntStream.range(1001, 1001 + size + 3).boxed().toList());
    Collections.shuffle(numbers, random);
    while (people.size() < size) {
      String name = random.nextInt(4) == 0 ? pick(CHINESE) : pick(GIVEN) + " " + pick(FAMILY);
      String login =
          Stream.generate(() -> pick(LOGIN_PARTS))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining("-"));
      Person person =
          new Person(
              String.valueOf(firstId + people.size()),
              name,
              login,
              numbers.get(people.size()),
              form.inTeams() ? pick(TEAMS) : "",
              people.size() < 3 || random.nextInt(8) > 0);
      if (!login.matches("[\\d-]+")
          && people.stream().noneMatch(other -> cannotBeToldApart(person, other))) {
        people.add(person);
      }
    }
    people.stream()
        .collect(
            Collectors.groupingBy(
                it -> form.inTeams() ? it.team() : it.id(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(team -> authors.size() < 3 || random.nextInt(5) > 0)
        .forEach(this::handIn);
    if (form == Form.GRADESCOPE) {
      download.with("submission_metadata.yml", metadata.toString());
    }
  }

  List<Person> listed() {
    return people.stream().filter(Person::listed).toList();
  }

  /** Returns the roster, or nothing where the gradebook alone is given. */
  Optional<String> roster() {
    boolean needed = !form.name().matches("CANVAS.*|MOODLE.*");
    boolean teams =
        form.name().endsWith("TEAMS") || (form == Form.CANVAS_GROUPS && random.nextBoolean());
    return needed || random.nextBoolean()
        ? Optional.of(
            table(
                "Student ID,Name,Login,Team",
                it -> List.of(it.id(), it.name(), it.login(), teams ? it.team() : "")))
        : Optional.empty();
  }

  /**
   * Returns a gradebook whose last column but one takes a grade out of 100, a row for each listed.
   */
  String gradebook() {
    if (form.name().startsWith("MOODLE")) {
      return table(
          "Identifier,Full name,Email address,Group,Grade,Maximum grade",
          it ->
              List.of(
                  "Participant " + it.number(),
                  it.name(),
                  it.login() + "@example.edu",
                  it.team(),
                  "",
                  "100.00"));
    }
    return table(
        "Student,ID,SIS User ID,Section,Lab 3 (55),Total\nPoints Possible,,,,100.00,",
        it -> List.of(it.sortable(), it.number(), it.id(), "OS", "", ""));
  }

  /** An unlisted namesake leaves no evidence of being somebody else. */
  private static boolean cannotBeToldApart(Person one, Person other) {
    return one.login().equals(other.login())
        || (one.listed() != other.listed()
            && (letters(one.name()).equals(letters(other.name()))
                || letters(one.login()).equals(letters(other.name()))
                || letters(other.login()).equals(letters(one.name()))));
  }

  private static List<Integer> letters(String name) {
    return Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .codePoints()
        .filter(Character::isLetter)
        .sorted()
        .boxed()
        .toList();
  }

  private void handIn(List<Person> team) {
    String work = String.valueOf(authors.size());
    List<String> paths = paths(team, pick(team), work);
    // Two namesakes who type the same id cannot both be in one download.
    if (used.addAll(paths)) {
      authors.add(team);
      paths.forEach(path -> download.with(path, work));
    }
  }

  private List<String> paths(List<Person> team, Person sender, String work) {
    String moodle = "_assignsubmission_file/A.java";
    return switch (form) {
      case CANVAS, CANVAS_GROUPS ->
          List.of(
              (form.inTeams() ? sender.team() : sender.sortable())
                      .toLowerCase(Locale.ROOT)
                      .replaceAll("[^\\p{L}\\p{N}]", "")
                  + "_"
                  + sender.number()
                  + "_9000"
                  + work
                  + "_A.java");
      case MOODLE -> List.of(sender.name() + "_" + sender.number() + moodle);
      case MOODLE_GROUPS ->
          List.of(sender.team() + "_" + (1001 + TEAMS.indexOf(sender.team())) + moodle);
      case MOODLE_39_GROUPS ->
          team.stream()
              .map(
                  it ->
                      it.team()
                          + "-"
                          + it.name()
                          + "_"
                          + it.number()
                          + "_assignsubmission_file_/A.java")
              .toList();
      case GRADESCOPE -> {
        metadata.append("submission_" + work + ":\n  :submitters:\n");
        team.forEach(
            it ->
                metadata.append(
                    "  - {':name': \""
                        + it.name()
                        + "\", ':sid': '"
                        + (random.nextInt(4) == 0 ? "" : typed(it))
                        + "', ':email': "
                        + it.login()
                        + "@example.edu}\n"));
        yield List.of("submission_" + work + "/A.java");
      }
      case BLACKBOARD -> List.of("Lab 3_" + sender.login() + "_attempt_2026-03-04-10-00-00_A.java");
      case BRIGHTSPACE ->
          List.of(sender.number() + "-88231 - " + sender.name() + " - Mar 4, 2026 1105 PM/A.java");
      case CLASSROOM -> List.of("os-202610-lab3-" + sender.login() + "/src/A.java");
      case CLASSROOM_TEAMS ->
          List.of(
              "lab3-"
                  + sender.team().toLowerCase(Locale.ROOT).replaceAll("[ ']", "-")
                  + "/src/A.java");
      case CHOSEN_NAMES, ROSTER_TEAMS -> {
        String id = form == Form.CHOSEN_NAMES ? typed(sender) : sender.id();
        yield List.of(
            pick(List.of(
                        id + "-" + sender.name(),
                        sender.name() + "_" + id,
                        "lab3 " + id + " " + sender.name(),
                        sender.id()))
                    .replaceFirst("^\\.", "x.")
                + "/A.java");
      }
    };
  }

  /** Now and then a student types the id of a classmate whose name is nothing like theirs. */
  private String typed(Person person) {
    Person other = pick(people);
    boolean unlike =
        person.name().matches("\\p{IsHan}+")
            ? other.name().matches("\\p{IsHan}+") && !other.name().equals(person.name())
            : !other.name().matches("\\p{IsHan}+")
                && person.name().contains("Smith")
                && !other.name().contains("Smith")
                && !other.name().startsWith(".");
    return unlike && random.nextInt(3) == 0 ? other.id() : person.id();
  }

  private String table(String headings, Function<Person, List<?>> row) {
    return listed().stream()
        .map(
            it ->
                row.apply(it).stream()
                    .map(cell -> "\"" + cell + "\"")
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", headings + "\n", "\n"));
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}
