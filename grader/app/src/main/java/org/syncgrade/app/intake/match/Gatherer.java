package org.syncgrade.app.intake.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.intake.CourseWords;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Student;

/** Gathers the evidence on the hand-ins of one download, in the way that each platform gives it. */
final class Gatherer {
  private final Directory directory;
  private final ChosenNames chosenNames;

  /** How often each text before a hyphen begins one of Moodle's names. */
  private final Map<String, Long> prefixes;

  /** Whether a roster's ids are the platform's own numbers, as they are if nearly all agree. */
  private final boolean numbersAreIds;

  Gatherer(Directory directory, CourseWords courseWords, List<Sender> senders) {
    this.directory = directory;
    chosenNames =
        new ChosenNames(
            directory,
            courseWords,
            senders.stream()
                .filter(it -> it.platform() == Platform.NONE)
                .map(Sender::entry)
                .toList());
    List<String> moodleNames =
        senders.stream()
            .filter(it -> it.platform() == Platform.MOODLE)
            .flatMap(it -> it.name().stream())
            .toList();
    // Moodle before 4.1 puts the group before every name, or before none.
    boolean prefixed =
        moodleNames.stream().allMatch(name -> name.contains("-"))
            || 2
                    * moodleNames.stream()
                        .filter(name -> name.contains("-") && directory.withName(name).isEmpty())
                        .count()
                > moodleNames.size();
    prefixes =
        moodleNames.stream()
            .filter(name -> prefixed)
            .flatMap(name -> hyphens(name).mapToObj(at -> name.substring(0, at)))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    List<Sender> numbered = senders.stream().filter(it -> it.platform().hasOwnNumbers()).toList();
    long agreeing =
        numbered.stream()
            .filter(
                it ->
                    directory.withId(it.key()).stream()
                        .anyMatch(
                            student ->
                                Directory.names(student).isEmpty()
                                    || directory.withName(it.name().orElse("")).contains(student)))
            .count();
    numbersAreIds = 10 * agreeing >= 9L * numbered.size();
  }

  /** The name of a {@code looseSource}, which is one Java file, may end in that of its class. */
  Evidence on(Sender sender, boolean looseSource) {
    Evidence evidence = new Evidence(directory);
    String name = sender.name().orElse("");
    switch (sender.platform()) {
      case NONE -> chosenNames.read(sender.entry(), looseSource, evidence);
      case CANVAS -> canvas(sender.key(), name, evidence);
      case MOODLE -> moodle(sender.id().orElse(""), name, evidence);
      case BRIGHTSPACE -> numbered(Platform.BRIGHTSPACE, sender.key(), name, evidence);
      case BLACKBOARD, GRADESCOPE, PATTERN -> {
        List<String> ids =
            Stream.concat(sender.id().stream(), sender.email().stream()).distinct().toList();
        boolean ofTeam =
            sender.platform() == Platform.PATTERN
                && (ids.isEmpty() || name.isEmpty())
                && directory.withId(sender.key()).isEmpty()
                && directory.withName(name).isEmpty();
        if (!ofTeam
            || !evidence.add(Evidence.Kind.TEAM, sender.key(), directory.inTeam(sender.key()))) {
          fields(ids, name, evidence);
        }
      }
    }
    return evidence;
  }

  /** Gathers the evidence on which row of this list is a student of another list. */
  Evidence on(Student student) {
    Evidence evidence = new Evidence(directory);
    student
        .account()
        .ifPresent(
            its -> {
              evidence.add(
                  Evidence.Kind.ACCOUNT,
                  its.number(),
                  directory.withAccount(its.platform(), its.number()));
              evidence.object(
                  its.number(),
                  other ->
                      !other.numberOn(its.platform()).orElse(its.number()).equals(its.number()));
            });
    // Two lists may hold logins of different systems, so an unknown one says nothing.
    List<String> ids =
        student.ids().stream()
            .filter(
                id -> Evidence.isNumber(id) || id.contains("@") || !directory.withId(id).isEmpty())
            .toList();
    fields(ids, Directory.names(student).stream().findFirst().orElse(""), evidence);
    return evidence;
  }

  private void fields(List<String> ids, String name, Evidence evidence) {
    List<String> unknown = new ArrayList<>();
    for (String id : ids) {
      Set<Student> holders = directory.withId(id);
      if (holders.isEmpty() && id.contains("@")) {
        // The roster may have the login alone. Another address with that login is somebody else's.
        holders =
            directory.withId(id.replaceFirst("@.*", "")).stream()
                .filter(it -> it.ids().stream().noneMatch(own -> own.contains("@")))
                .collect(Collectors.toSet());
      }
      if (!evidence.add(Evidence.Kind.ID, id, holders)) {
        unknown.add(id);
      }
    }
    for (String id : unknown) {
      if (Evidence.isNumber(id)) {
        evidence.objectToOtherNumbers(id);
      } else if (!evidence.hasId()) {
        evidence.object(
            id,
            student ->
                student.ids().stream()
                    .anyMatch(
                        own ->
                            !Evidence.isNumber(own)
                                && !Directory.names(student).contains(own)
                                && own.contains("@") == id.contains("@")));
      }
    }
    name(name, evidence);
  }

  private void name(String name, Evidence evidence) {
    if (!name.isEmpty() && !evidence.add(Evidence.Kind.NAME, name, directory.withName(name))) {
      evidence.objectToOtherNames(name);
    }
  }

  /** A Canvas number is the same in every course, so a strange name beside it is a group's. */
  private void canvas(String number, String name, Evidence evidence) {
    Set<Student> holder = directory.withAccount(Platform.CANVAS, number);
    Set<Student> named = directory.withName(name);
    boolean own = holder.isEmpty() ? !named.isEmpty() : !Collections.disjoint(holder, named);
    if (!own && evidence.add(Evidence.Kind.TEAM, name, directory.inTeam(name))) {
      account(Platform.CANVAS, number, evidence);
    } else if (!holder.isEmpty() && named.isEmpty()) {
      account(Platform.CANVAS, number, evidence);
      if (!name.isEmpty()
          && holder.stream()
              .flatMap(it -> Directory.names(it).stream())
              .noneMatch(it -> Names.haveSameLetters(it, name))) {
        evidence.markUnknownGroup();
      }
    } else {
      numbered(Platform.CANVAS, number, name, evidence);
    }
  }

  /** A group's number may equal a participant's, so only the name tells which an entry has. */
  private void moodle(String number, String name, Evidence evidence) {
    Set<Student> holder = directory.withAccount(Platform.MOODLE, number);
    Set<Student> named = directory.withName(name);
    boolean own = !Collections.disjoint(holder, named);
    if (!own && evidence.add(Evidence.Kind.TEAM, name, directory.inTeam(name))) {
      evidence.add(Evidence.Kind.NAME, name, named);
      return;
    }
    List<String> afterGroup =
        hyphens(name)
            .filter(
                at ->
                    prefixes.getOrDefault(name.substring(0, at), 0L) > 1
                        || !directory.inTeam(name.substring(0, at)).isEmpty()
                        || !Collections.disjoint(holder, directory.withName(name.substring(at + 1)))
                        || (prefixes.size() > 1
                            && at == name.indexOf('-')
                            && prefixes.containsKey(name.substring(0, at))))
            .mapToObj(at -> name.substring(at + 1))
            .filter(rest -> !directory.withName(rest).isEmpty())
            .toList();
    if (named.isEmpty() && !afterGroup.isEmpty()) {
      account(Platform.MOODLE, number, evidence);
      evidence.add(
          Evidence.Kind.NAME,
          afterGroup.get(0),
          afterGroup.stream()
              .flatMap(rest -> directory.withName(rest).stream())
              .collect(Collectors.toSet()));
    } else {
      numbered(Platform.MOODLE, number, name, evidence);
    }
  }

  /** A platform gives the whole name, so nothing less than the whole name supports a match. */
  private void numbered(Platform platform, String number, String name, Evidence evidence) {
    boolean known = account(platform, number, evidence);
    Set<Student> named = directory.withName(name);
    Set<Student> withId = directory.withId(number);
    if (!known
        && numbersAreIds
        && (!Collections.disjoint(withId, named)
            || (named.isEmpty()
                && withId.stream().allMatch(it -> Directory.names(it).isEmpty())))) {
      evidence.add(Evidence.Kind.ID, number, withId);
    }
    if (evidence.add(Evidence.Kind.NAME, name, named)) {
      return;
    }
    // Many schools put the student number, or the login, into the name.
    Matcher withNumber = Pattern.compile("[A-Za-z]{0,3}\\d{5,}|^[^_\\s]+(?=_)").matcher(name);
    if (withNumber.find()
        && evidence.add(
            Evidence.Kind.ID, withNumber.group(), directory.withId(withNumber.group()))) {
      name(withNumber.replaceFirst(" ").replace('_', ' ').strip(), evidence);
    } else if (!name.isEmpty()
        && !name.matches("(?i)(.*-)?(particip\\p{L}*|teilnehmer.{0,3}|参与者|參與者)")) {
      evidence.object(name, student -> !Directory.names(student).isEmpty());
    }
  }

  private boolean account(Platform platform, String number, Evidence evidence) {
    boolean known =
        evidence.add(Evidence.Kind.ACCOUNT, number, directory.withAccount(platform, number));
    if (!known) {
      evidence.object(number, student -> student.numberOn(platform).isPresent());
    }
    return known;
  }

  private static IntStream hyphens(String name) {
    return IntStream.range(1, name.length()).filter(at -> name.charAt(at) == '-');
  }
}
