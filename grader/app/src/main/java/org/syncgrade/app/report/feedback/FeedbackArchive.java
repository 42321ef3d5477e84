package org.syncgrade.app.report.feedback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.encoding.ZipBytes;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.report.html.StudentPage;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.TeamResults;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/**
 * The zip that Moodle's "Upload multiple feedback files in a zip" and Canvas's "Re-Upload
 * Submissions" take. Both go by the numbers in a file's name, so a name is used only where those
 * are known to be the student's, and a page that reaches a whole team holds only what is true of
 * all.
 */
public final class FeedbackArchive {
  /** What it is called in the output folder. */
  public static final String FILE_NAME = "feedback-upload.zip";

  private static final String PAGE = "feedback.html";

  private final ClassOutcome outcome;
  private final TeamResults teams;
  private final Messages messages;
  private final Map<String, byte[]> files = new TreeMap<>();
  private final List<Concern> concerns = new ArrayList<>();

  /**
   * A packed archive.
   *
   * @param zip empty if nobody has feedback to get
   * @param concerns who is left out, and why
   */
  public record Packed(Optional<byte[]> zip, int files, List<Concern> concerns) {}

  private FeedbackArchive(ClassOutcome outcome, TeamResults teams, Messages messages) {
    this.outcome = outcome;
    this.teams = teams;
    this.messages = messages;
  }

  /**
   * Packs the feedback of every final grade.
   *
   * @param rows the students' rows of the gradebook by their keys, if there is one
   */
  public static Packed pack(
      ClassOutcome outcome, TeamResults teams, Map<String, List<Student>> rows, Messages messages)
      throws IOException {
    FeedbackArchive archive = new FeedbackArchive(outcome, teams, messages);
    Map<String, List<Grade>> byAddress = new LinkedHashMap<>();
    for (Grade grade : outcome.grades()) {
      Sender sender = grade.candidate().sender();
      if (sender != null && !grade.candidate().match().isStray()) {
        address(grade.candidate(), sender, rows.getOrDefault(grade.key(), List.of()))
            .ifPresentOrElse(
                address ->
                    byAddress.computeIfAbsent(address, unused -> new ArrayList<>()).add(grade),
                () -> archive.leaveOut(grade, "feedback.no-address"));
      }
    }
    for (Map.Entry<String, List<Grade>> readers : byAddress.entrySet()) {
      archive.add(readers.getKey(), readers.getValue());
    }
    return new Packed(
        archive.files.isEmpty() ? Optional.empty() : Optional.of(ZipBytes.of(archive.files)),
        archive.files.size(),
        archive.concerns);
  }

  /** Returns the name under which feedback reaches this student, and nobody outside their team. */
  private static Optional<String> address(Candidate who, Sender sender, List<Student> rows) {
    Platform platform = sender.platform();
    if (platform != Platform.MOODLE && platform != Platform.CANVAS) {
      return Optional.of(who.key() + "/" + PAGE);
    }
    Optional<Student.Account> own =
        Stream.concat(
                Stream.ofNullable(who.student()), rows.size() == 1 ? rows.stream() : Stream.empty())
            .flatMap(student -> student.account().stream())
            .filter(account -> account.platform() == platform)
            .findFirst();
    // In a group assignment Moodle takes the number in a name for a group's.
    boolean inMoodleGroups = rows.stream().anyMatch(row -> !row.team().isEmpty());
    if (isReachedByItsName(who, sender, own)) {
      return Optional.of(sender.returnName())
          .filter(name -> !name.isEmpty())
          .map(name -> platform == Platform.MOODLE ? name + "/" + PAGE : name);
    }
    return own.filter(account -> platform == Platform.MOODLE && !inMoodleGroups)
        .map(
            account ->
                account.name().replaceAll("[_/\\\\]", " ")
                    + "_"
                    + account.number()
                    + "_assignsubmission_file_/"
                    + PAGE);
  }

  /**
   * Moodle's download of a group bears the group's number, and Canvas passes a comment on to the
   * group.
   */
  private static boolean isReachedByItsName(
      Candidate who, Sender sender, Optional<Student.Account> own) {
    Match match = who.match();
    if (match.kind() == Match.Kind.OWN || match.kind() == Match.Kind.NO_LIST) {
      return true;
    }
    List<String> clues = match.reasons().stream().map(Message::key).toList();
    if (clues.contains("match.clue.team") || isGroupOf(who, sender.name().orElse(""))) {
      return true;
    }
    boolean canvasGroup =
        sender.platform() == Platform.CANVAS
            && !match.team().isEmpty()
            && (own.isEmpty() || !clues.contains("match.clue.name"));
    // A settled team's number may be a group's that equals this member's by chance.
    boolean uploader =
        own.map(Student.Account::number).equals(sender.id())
            && (match.kind() == Match.Kind.TEAM || match.team().isEmpty());
    return canvasGroup || uploader;
  }

  private static boolean isGroupOf(Candidate who, String name) {
    return !name.isEmpty() && who.student() != null && who.student().team().equalsIgnoreCase(name);
  }

  private void add(String address, List<Grade> readers) throws IOException {
    if (!readers.stream().allMatch(Grade::decided)) {
      readers.forEach(grade -> leaveOut(grade, "feedback.not-final"));
      return;
    }
    Grade first = readers.get(0);
    Match match = first.candidate().match();
    Sender sender = requireNonNull(first.candidate().sender());
    boolean shared = readers.size() > 1 || match.unknownGroup();
    StudentResult result = shared ? teams.commonTo(readers) : outcome.result(first);
    String heading =
        shared
            ? (match.team().isEmpty() ? sender.name().orElse("") : match.team())
            : StudentPage.heading(first);
    byte[] page = StudentPage.render(result, heading, true, messages).getBytes(UTF_8);
    if (sender.platform() != Platform.CANVAS) {
      files.put(address, page);
    } else if (FileKinds.isSource(address)) {
      // Canvas shows feedback under the name of the student's upload, so it must be of that kind.
      files.put(
          canvasName(address, sender), FeedbackText.asSource(result, messages).getBytes(UTF_8));
    } else if (address.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      files.put(canvasName(address, sender), ZipBytes.of(Map.of(PAGE, page)));
    } else {
      files.put(canvasName(address, sender) + ".html", page);
    }
  }

  /** Canvas takes the first two parts that are numbers, so a name such as team_7 must have none. */
  private static String canvasName(String address, Sender sender) {
    String name = sender.name().filter(address::startsWith).orElse("");
    return name.matches("(.*_)?\\d+(_.*)?")
        ? "n" + name.replace("_", "") + address.substring(name.length())
        : address;
  }

  private void leaveOut(Grade grade, String why) {
    concerns.add(Concern.about(grade.key(), Concern.Kind.UPLOAD, why));
  }
}
