package org.syncgrade.app.scoring.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.text.Spelling;

/** Finds whom the instructor means by what they typed in a file or on the command line. */
public final class Keys {
  private final List<Candidate> everybody;
  private final Map<String, List<Candidate>> byKey = new HashMap<>();
  private final Map<String, List<Candidate>> byHandIn = new HashMap<>();
  private final Map<String, List<Candidate>> byOtherName = new HashMap<>();

  /** Indexes a class. */
  public Keys(List<Candidate> everybody) {
    this.everybody = everybody;
    for (Candidate candidate : everybody) {
      index(byKey, Stream.of(candidate.key()), candidate);
      index(byHandIn, Stream.of(candidate.handIn()), candidate);
      // A hand-in had these keys before it was matched, so that what was typed then still holds.
      Stream<String> former =
          Stream.ofNullable(candidate.sender())
              .flatMap(sender -> Stream.of(sender.key(), sender.entry()))
              .map(key -> FileNames.safe(key, "", new HashSet<>()))
              .flatMap(key -> Stream.of(key, key + "~2"));
      index(
          byOtherName,
          Stream.concat(former, Stream.of(candidate.handIn(), candidate.match().team())),
          candidate);
    }
  }

  /** Returns the student with this key; else those who share the hand-in or team of this name. */
  public List<Candidate> find(String typed) {
    List<Candidate> alike = byKey.getOrDefault(loosely(typed), List.of());
    if (!alike.isEmpty()) {
      return alike.size() == 1
          ? alike
          : alike.stream().filter(it -> it.key().equals(typed)).toList();
    }
    return ifOneHandIn(byOtherName.getOrDefault(loosely(typed), List.of()));
  }

  /** Returns those whose hand-in has this name. */
  public List<Candidate> withHandIn(String name) {
    List<Candidate> alike = byHandIn.getOrDefault(loosely(name), List.of());
    List<Candidate> exact = alike.stream().filter(it -> it.handIn().equals(name)).toList();
    return exact.isEmpty() ? ifOneHandIn(alike) : exact;
  }

  /** Returns a student with all who share their hand-in. */
  public List<Candidate> team(Candidate member) {
    return member.handIn().isEmpty() ? List.of(member) : withHandIn(member.handIn());
  }

  /** Returns the key that a mistyped one was likeliest meant to be. */
  public String nearest(String typed) {
    return Spelling.nearest(typed, everybody.stream().map(Candidate::key).toList());
  }

  private static List<Candidate> ifOneHandIn(List<Candidate> found) {
    return found.stream().map(Candidate::handIn).distinct().count() == 1 ? found : List.of();
  }

  private static void index(
      Map<String, List<Candidate>> index, Stream<String> names, Candidate candidate) {
    names
        .filter(name -> !name.isEmpty())
        .map(Keys::loosely)
        .distinct()
        .forEach(name -> index.computeIfAbsent(name, unused -> new ArrayList<>()).add(candidate));
  }

  /** A spreadsheet drops leading zeros when it saves a file, so they are optional. */
  private static String loosely(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^0+(?=.)", "");
  }
}
