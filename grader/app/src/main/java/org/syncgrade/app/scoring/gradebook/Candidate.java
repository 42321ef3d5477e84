package org.syncgrade.app.scoring.gradebook;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.intake.encoding.WrittenDates;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.match.RosterMatch;
import org.syncgrade.app.intake.roster.Student;

/**
 * Who is being graded.
 *
 * @param key the name of their folder of results
 * @param name empty if neither the roster nor the download gives one
 * @param student their entry on the roster or in the gradebook, if any
 * @param sender what the download says of their work; null if they handed in nothing
 */
public record Candidate(
    String key, String name, @Nullable Student student, @Nullable Sender sender, Match match) {
  /** Describes somebody whom no evidence had to be weighed for. */
  public Candidate(String key, String name, @Nullable Student student, @Nullable Sender sender) {
    this(
        key,
        name,
        student,
        sender,
        Match.of(
            sender == null
                ? Match.Kind.NO_HAND_IN
                : student == null ? Match.Kind.NO_LIST : Match.Kind.OWN));
  }

  /** Returns the person on this line of the class. */
  public static Candidate of(RosterMatch line) {
    Candidate candidate =
        new Candidate(
            line.key(),
            line.name(),
            line.student().orElse(null),
            line.work().map(Download.Entry::sender).orElse(null),
            line.match());
    return line.student().map(candidate::datedBy).orElse(candidate);
  }

  /** Returns when they handed in. */
  public Timing timing() {
    return sender == null ? Timing.UNKNOWN : sender.timing();
  }

  /** Returns the name of their hand-in, which a team's members share; empty if they have none. */
  public String handIn() {
    return sender == null
        ? ""
        : sender.platform() == Platform.GRADESCOPE ? sender.entry() : sender.label();
  }

  /** Returns the time of handing in that a worksheet prints for them, if it cannot be read. */
  public Optional<String> unreadTime() {
    return sender == null || timing().time().isPresent()
        ? Optional.empty()
        : Optional.ofNullable(student).flatMap(Candidate::printedTime);
  }

  /** Takes the time from their row of Moodle's worksheet, since its download has none. */
  Candidate datedBy(Student row) {
    if (sender == null || sender.timing().time().isPresent()) {
      return this;
    }
    Sender undated = sender;
    return printedTime(row)
        .flatMap(WrittenDates::read)
        .map(time -> new Candidate(key, name, student, undated.at(Timing.local(time)), match))
        .orElse(this);
  }

  private static Optional<String> printedTime(Student row) {
    return row.account().map(Student.Account::handedIn).filter(time -> !time.isEmpty());
  }
}
