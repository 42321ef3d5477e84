package org.syncgrade.app.intake.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.CourseWords;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.engine.trace.Message;

/** Pairs hand-ins with students, and drops none of either. */
public final class RosterMatcher {
  private final ClassList list;
  private final List<Download.Entry> entries;
  private final Map<Download.Entry, Evidence> evidence = new HashMap<>();
  private final Map<Download.Entry, Claim> claims = new LinkedHashMap<>();
  private final List<Message> notes = new ArrayList<>();

  /** Those whose team handed in work that was not given to them. */
  private final Set<Student> leftOut = new HashSet<>();

  private record Claim(List<Student> students, Match match, boolean identified) {
    static Claim of(Evidence.Finding found) {
      Match.Kind kind =
          found.students().isEmpty()
              ? Match.Kind.UNMATCHED
              : found.team().isEmpty() ? Match.Kind.OWN : Match.Kind.TEAM;
      return new Claim(
          found.students(),
          new Match(kind, found.team(), found.reasons(), found.candidates(), found.unknownGroup()),
          found.identified());
    }
  }

  /**
   * A matched class.
   *
   * @param matches the roster's students in its order, then all the other hand-ins
   * @param ignored the names of the files that are nobody's work
   * @param notes what the instructor should know about teams and settled matches
   */
  public record Result(List<RosterMatch> matches, List<String> ignored, List<Message> notes) {}

  private RosterMatcher(ClassList list, List<Download.Entry> entries) {
    this.list = list;
    this.entries = new ArrayList<>(entries);
  }

  /**
   * Matches a download.
   *
   * @throws UsageException if a settled match names no student
   */
  public static Result match(
      ClassList list, Download download, SettledMatches settled, Set<String> assignmentIds) {
    List<Download.Entry> joined = download.entries();
    List<Sender> senders = joined.stream().map(Download.Entry::sender).toList();
    Gatherer gatherer = new Gatherer(list.directory(), new CourseWords(assignmentIds), senders);
    List<Download.Entry> entries =
        joined.stream()
            .flatMap(
                entry -> (agrees(entry, gatherer, list) ? List.of(entry) : entry.pieces()).stream())
            .toList();
    RosterMatcher matcher = new RosterMatcher(list, entries);
    entries.forEach(entry -> matcher.claims.put(entry, matcher.claim(entry, gatherer, settled)));
    matcher.notes.addAll(
        settled.unused(Stream.concat(entries.stream(), download.loose().stream()).toList()));
    matcher.separateRivals();
    matcher.shareWithTeams();
    List<String> ignored = new ArrayList<>(download.ignored());
    for (Download.Entry file : download.loose()) {
      Claim claim = matcher.claim(file, gatherer, settled);
      if (matcher.isWork(file, claim)) {
        matcher.entries.add(file);
        matcher.claims.put(file, claim);
        file.names().forEach(ignored::remove);
      }
    }
    matcher.suggestForThoseOffRoster();
    return new Result(matcher.lines(), List.copyOf(ignored), List.copyOf(matcher.notes));
  }

  /** Returns the students of a list whom each of these hand-ins belongs to; none where in doubt. */
  public static Map<Sender, List<Student>> owners(ClassList list, List<Sender> senders) {
    Gatherer gatherer = new Gatherer(list.directory(), new CourseWords(Set.of()), senders);
    return senders.stream()
        .distinct()
        .collect(
            Collectors.toMap(
                Function.identity(),
                sender -> gatherer.on(sender, false).decide(list.teams()).students()));
  }

  /** Entries that bear one number are one hand-in only if each points at the same students. */
  private static boolean agrees(Download.Entry entry, Gatherer gatherer, ClassList list) {
    return entry.sender().platform() != Platform.NONE
        || entry.pieces().size() == 1
        || entry.pieces().stream()
                .map(piece -> gather(piece, gatherer).decide(list.teams()).students())
                .distinct()
                .count()
            == 1;
  }

  private static Evidence gather(Download.Entry entry, Gatherer gatherer) {
    return gatherer.on(entry.sender(), entry.names().stream().allMatch(FileKinds::isSource));
  }

  private Claim claim(Download.Entry entry, Gatherer gatherer, SettledMatches settled) {
    Optional<List<Student>> given = settled.owners(entry, list.directory());
    if (given.isPresent()) {
      List<Student> owners = given.get();
      String team =
          owners.size() < 2
              ? ""
              : owners.stream().map(Student::id).collect(Collectors.joining("+"));
      return new Claim(
          owners,
          new Match(
              owners.isEmpty() ? Match.Kind.NOBODY : Match.Kind.SETTLED,
              team,
              List.of(),
              List.of(),
              false),
          true);
    }
    if (list.students().isEmpty()) {
      return new Claim(List.of(), Match.of(Match.Kind.NO_LIST), false);
    }
    Evidence gathered = gather(entry, gatherer);
    evidence.put(entry, gathered);
    return Claim.of(gathered.decide(list.teams()));
  }

  /** A loose file is work if it names students, and would take the place of no other work. */
  private boolean isWork(Download.Entry file, Claim claim) {
    Match.Kind kind = claim.match().kind();
    if (kind == Match.Kind.UNMATCHED) {
      return !served().containsAll(requireNonNull(evidence.get(file)).named());
    }
    return kind == Match.Kind.SETTLED
        || (!claim.students().isEmpty()
            && claims.values().stream()
                .filter(other -> !Collections.disjoint(other.students(), claim.students()))
                .allMatch(other -> other.match().kind() == kind));
  }

  private Set<Student> served() {
    return claims.values().stream()
        .flatMap(claim -> claim.students().stream())
        .collect(Collectors.toSet());
  }

  /** Two accounts are two people, even if they share a name. Only an id tells which is meant. */
  private void separateRivals() {
    byStudent(Match.Kind.OWN)
        .forEach(
            (student, rivals) -> {
              long accounts =
                  rivals.stream()
                      .map(Download.Entry::sender)
                      .filter(it -> it.platform() != Platform.NONE && it.id().isPresent())
                      .map(Sender::key)
                      .distinct()
                      .count();
              for (Download.Entry entry : accounts < 2 ? List.<Download.Entry>of() : rivals) {
                if (!claimOn(entry).identified()) {
                  claims.put(
                      entry,
                      Claim.of(
                          requireNonNull(evidence.get(entry))
                              .doubt(Message.of("match.rivals", student.who()))));
                }
              }
            });
  }

  /** Gives a team the work of its only member who handed in, if the class worked in teams. */
  private void shareWithTeams() {
    if (list.teams() == Roster.Teams.BY_NAME_ONLY) {
      return;
    }
    Map<Student, List<Download.Entry>> own = byStudent(Match.Kind.OWN);
    Set<Student> served = served();
    List<Set<Student>> teams =
        list.students().stream()
            .filter(own::containsKey)
            .map(list.directory()::teamMates)
            .filter(team -> team.size() > 1)
            .distinct()
            .toList();
    List<Set<Student>> withOne =
        teams.stream()
            .filter(
                team ->
                    team.stream().filter(served::contains).count() == 1 || hasOneProgram(team, own))
            .toList();
    boolean teamWork =
        list.teams() == Roster.Teams.SURELY
            ? 2 * withOne.size() >= teams.size()
            : withOne.size() == teams.size();
    Set<Student> doubted =
        claims.values().stream()
            .flatMap(claim -> claim.match().candidates().stream().limit(1))
            .collect(Collectors.toSet());
    List<String> shared = new ArrayList<>();
    for (Set<Student> team : teams) {
      List<Student> senders = team.stream().filter(own::containsKey).toList();
      Student member =
          senders.stream()
              .filter(it -> !onlyDocuments(own.getOrDefault(it, List.of())))
              .findFirst()
              .orElse(senders.get(0));
      List<Download.Entry> work =
          senders.stream().flatMap(it -> own.getOrDefault(it, List.of()).stream()).toList();
      boolean ofGroup = work.stream().anyMatch(entry -> claimOn(entry).match().unknownGroup());
      if (withOne.contains(team) && (teamWork || ofGroup) && Collections.disjoint(team, doubted)) {
        shared.add(member.team());
        for (Download.Entry entry : work) {
          List<Message> reasons =
              Stream.concat(
                      claimOn(entry).match().reasons().stream(),
                      Stream.of(Message.of("match.clue.mate", member.who(), member.team())))
                  .toList();
          claims.put(
              entry,
              new Claim(
                  List.copyOf(team),
                  new Match(Match.Kind.TEAM, member.team(), reasons, List.of(), false),
                  true));
        }
      } else if (!served.containsAll(team) && list.teams() == Roster.Teams.SURELY) {
        leftOut.addAll(team);
      }
    }
    if (!shared.isEmpty()) {
      notes.add(Message.of("match.shared", String.join(", ", shared)));
    } else if (!teamWork && !withOne.isEmpty()) {
      notes.add(Message.of("match.not-shared"));
    }
  }

  /** Whether one member handed in the code, and the others at most a report. */
  private boolean hasOneProgram(Set<Student> team, Map<Student, List<Download.Entry>> own) {
    return list.teams() == Roster.Teams.SURELY
        && served().stream().filter(team::contains).allMatch(own::containsKey)
        && team.stream().filter(it -> !onlyDocuments(own.getOrDefault(it, List.of()))).count() == 1;
  }

  private static boolean onlyDocuments(List<Download.Entry> work) {
    return work.stream()
        .allMatch(
            entry ->
                entry.sender().platform() == Platform.NONE
                    && entry.names().stream().allMatch(FileKinds::isNeverSource));
  }

  /** One who is only in the gradebook may be on the roster under another name, and seem absent. */
  private void suggestForThoseOffRoster() {
    Set<Student> served = served();
    Set<Student> onRoster = new HashSet<>(list.onRoster());
    List<Student> rowless =
        list.onRoster().stream()
            .filter(it -> it.account().isEmpty() && !served.contains(it))
            .toList();
    claims.replaceAll(
        (entry, claim) -> {
          Match match = claim.match();
          if (match.kind() != Match.Kind.OWN || onRoster.contains(claim.students().get(0))) {
            return claim;
          }
          List<String> words = Names.words(claim.students().get(0).name());
          List<Student> likeliest =
              rowless.stream()
                  .sorted(
                      Comparator.comparing(
                          it -> Collections.disjoint(words, Names.words(it.name()))))
                  .limit(Evidence.MAX_CANDIDATES)
                  .toList();
          return new Claim(
              claim.students(),
              new Match(match.kind(), "", match.reasons(), likeliest, match.unknownGroup()),
              claim.identified());
        });
  }

  private List<RosterMatch> lines() {
    // What the instructor settled comes before a student's own work, and that before their team's.
    Map<Student, List<Download.Entry>> work = new HashMap<>();
    Stream.of(Match.Kind.TEAM, Match.Kind.OWN, Match.Kind.SETTLED)
        .forEach(kind -> work.putAll(byStudent(kind)));
    Set<String> keys = new HashSet<>();
    Set<Student> placed = new HashSet<>(list.onRoster());
    List<RosterMatch> lines = new ArrayList<>();
    list.onRoster().forEach(student -> lines.add(line(student.id(), student, work, keys)));
    for (Download.Entry entry : entries) {
      Claim claim = claimOn(entry);
      List<Student> owners =
          claim.students().stream()
              .filter(student -> work.getOrDefault(student, List.of()).contains(entry))
              .toList();
      for (Student owner : owners) {
        if (placed.add(owner)) {
          // With no roster a hand-in keeps the key that it has without a gradebook.
          boolean byEntry = list.onRoster().isEmpty() && claim.match().kind() == Match.Kind.OWN;
          lines.add(line(byEntry ? entry.sender().key() : owner.id(), owner, work, keys));
          if (!list.onRoster().isEmpty()) {
            notes.add(Message.of("match.off-roster", owner.who()));
          }
        }
      }
      List<Student> others =
          claim.students().stream().filter(student -> !owners.contains(student)).toList();
      String who = others.stream().map(Student::who).collect(Collectors.joining(", "));
      if (!owners.isEmpty() && !others.isEmpty()) {
        notes.add(Message.of("match.own-work", who, entry.sender().label()));
      }
    }
    // A spreadsheet makes 19 of 0019, so no other hand-in may have that key.
    List.copyOf(keys).forEach(key -> keys.add(key.replaceFirst("^0+(?=.)", "")));
    for (Download.Entry entry : entries) {
      Claim claim = claimOn(entry);
      if (claim.students().stream()
          .noneMatch(student -> work.getOrDefault(student, List.of()).contains(entry))) {
        Match match =
            claim.students().isEmpty()
                ? claim.match()
                : new Match(
                    Match.Kind.UNMATCHED,
                    "",
                    List.of(Message.of("match.displaced")),
                    claim.students(),
                    false);
        lines.add(
            new RosterMatch(
                FileNames.safe(entry.sender().key(), "", keys),
                Optional.empty(),
                Optional.of(entry),
                match));
      }
    }
    return List.copyOf(lines);
  }

  private RosterMatch line(
      String wanted, Student student, Map<Student, List<Download.Entry>> work, Set<String> keys) {
    List<Download.Entry> own = work.getOrDefault(student, List.of());
    return new RosterMatch(
        FileNames.safe(wanted, "", keys),
        Optional.of(student),
        own.isEmpty() ? Optional.empty() : Optional.of(Download.Entry.join(own)),
        own.isEmpty()
            ? new Match(
                Match.Kind.NO_HAND_IN,
                "",
                absences().doubtAbout(student).stream().toList(),
                List.of(),
                false)
            : claimOn(own.get(0)).match());
  }

  private Absences absences() {
    List<Absences.Work> work =
        entries.stream().map(it -> new Absences.Work(it.sender(), claimOn(it).match())).toList();
    return new Absences(list.directory(), work, served(), leftOut);
  }

  private Map<Student, List<Download.Entry>> byStudent(Match.Kind kind) {
    Map<Student, List<Download.Entry>> work = new LinkedHashMap<>();
    claims.forEach(
        (entry, claim) -> {
          if (claim.match().kind() == kind) {
            claim
                .students()
                .forEach(
                    student ->
                        work.computeIfAbsent(student, unused -> new ArrayList<>()).add(entry));
          }
        });
    return work;
  }

  private Claim claimOn(Download.Entry entry) {
    return requireNonNull(claims.get(entry));
  }
}
