package org.syncgrade.app.intake.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.Download;

/** Pairs hand-ins with students, and drops none of either. */
public final class Seating {
  private static final int MAX_KEY_LENGTH = 60;
  private static final Pattern UNSAFE =
      Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final List<Seat> seats = new ArrayList<>();
  private final Set<String> takenKeys = new HashSet<>();

  private Seating() {}

  /** Returns the roster's students in its order, then the hand-ins that match none of them. */
  public static List<Seat> of(Optional<Roster> roster, List<Download.Entry> entries) {
    List<Student> students = roster.map(Roster::students).orElse(List.of());
    Lookup lookup = new Lookup(new Roster(students));
    Map<Student, List<Download.Entry>> claims = new HashMap<>();
    for (Download.Entry entry : entries) {
      lookup
          .find(entry.sender())
          .ifPresent(s -> claims.computeIfAbsent(s, unused -> new ArrayList<>()).add(entry));
    }
    Seating seating = new Seating();
    Set<Download.Entry> unmatched = new LinkedHashSet<>(entries);
    for (Student student : students) {
      List<Download.Entry> own = own(student, claims.getOrDefault(student, List.of()), lookup);
      own.forEach(unmatched::remove);
      seating.add(
          student.id(),
          Optional.of(student),
          own.isEmpty() ? Optional.empty() : Optional.of(Download.Entry.join(own)));
    }
    for (Download.Entry entry : unmatched) {
      seating.add(entry.sender().key(), Optional.empty(), Optional.of(entry));
    }
    return List.copyOf(seating.seats);
  }

  /** Entries with different ids are different people, even if they share a name. */
  private static List<Download.Entry> own(
      Student student, List<Download.Entry> claims, Lookup lookup) {
    if (claims.stream().flatMap(entry -> entry.sender().id().stream()).distinct().count() < 2) {
      return claims;
    }
    List<Download.Entry> byId =
        claims.stream().filter(entry -> lookup.hasIdOf(entry.sender(), student)).toList();
    // A platform's number that fits by chance must not push out the student who fits by name.
    return byId.stream()
            .anyMatch(
                entry ->
                    entry.sender().platformNumber() && !lookup.hasNameOf(entry.sender(), student))
        ? List.of()
        : byId;
  }

  private void add(String wanted, Optional<Student> student, Optional<Download.Entry> work) {
    String cut =
        wanted.substring(
            0,
            wanted.offsetByCodePoints(
                0, Math.min(MAX_KEY_LENGTH, wanted.codePointCount(0, wanted.length()))));
    String safe = UNSAFE.matcher(cut).replaceAll("_");
    String base = safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe;
    String key = base;
    // Windows and macOS take alice and Alice for one folder.
    for (int n = 2; !takenKeys.add(key.toLowerCase(Locale.ROOT)); n++) {
      key = base + "~" + n;
    }
    seats.add(new Seat(key, student, work));
  }
}
