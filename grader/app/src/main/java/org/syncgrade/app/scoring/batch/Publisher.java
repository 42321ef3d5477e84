package org.syncgrade.app.scoring.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.match.SettledMatches;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.scoring.marking.FinalGrade;
import org.syncgrade.app.scoring.marking.MarkingSheet;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** Turns the grader's results into grades. A single run and a merge both end here, and so agree. */
final class Publisher {
  /** Beside a result whose assignments people have changed, those that the grader gave. */
  private static final String AS_GRADED = "as-graded.json";

  private final Rubric rubric;
  private final OutputFolder out;
  private final Messages messages;
  private final Map<String, Published> published = new ConcurrentHashMap<>();

  /** All but the result itself, of which a big class's would not fit in memory. */
  private record Published(Line line, Grade grade, List<Concern> concerns) {}

  Publisher(Rubric rubric, OutputFolder out, Messages messages) {
    this.rubric = rubric;
    this.out = out;
    this.messages = messages;
  }

  /** Reads back the grader's own result of a student from an output folder. */
  static StudentResult asGraded(Path folder, Line line) throws IOException {
    Path result = ClassOutcome.resultFile(folder, line.key());
    StudentResult stored =
        ResultFile.read(
            Files.exists(result.resolveSibling(AS_GRADED))
                ? result.resolveSibling(AS_GRADED)
                : result);
    return StudentResult.of(line.key(), stored.rubricHash(), line.notes(), stored.assignments());
  }

  /** Writes one student's result with its final score. One that has no marks waits for the end. */
  void publish(Line line, StudentResult graded) throws IOException {
    if (!line.marks().isEmpty()) {
      write(line, graded);
    }
  }

  /** Returns a result in which none of these assignments could be judged. */
  StudentResult unanswered(
      String key, List<Message> notes, List<String> ids, Status status, Message why) {
    List<AssignmentResult> results =
        ids.stream()
            .map(
                id ->
                    AssignmentResult.unjudged(
                        id,
                        status,
                        rubric.syllabus().isWritten(id)
                            ? 0
                            : rubric.termsFor(rubric.syllabus().byId(id)).points(),
                        why))
            .toList();
    return StudentResult.of(key, rubric.hash(), notes, results);
  }

  /** Settles what depends on the whole class, and records the run. */
  GradedClass finish(Run run, Instructions instructions) throws IOException {
    MarkingSheet sheet = instructions.sheet();
    Map<String, Long> answered =
        run.lines().stream()
            .flatMap(line -> line.marks().stream())
            .collect(Collectors.groupingBy(Mark::assignment, Collectors.counting()));
    List<String> ids =
        run.assigned().isEmpty()
            ? rubric.syllabus().ids().stream().filter(answered::containsKey).toList()
            : run.assigned();
    long most = answered.values().stream().max(Long::compare).orElse(0L);
    List<String> usual =
        ids.stream().filter(id -> 2 * answered.getOrDefault(id, 0L) > most).toList();
    List<Grade> grades = new ArrayList<>();
    List<Concern> concerns = new ArrayList<>();
    for (Line line : run.lines()) {
      if (line.marks().isEmpty()) {
        writeEmpty(line, usual);
      }
      grades.add(of(line.key()).grade());
      concerns.addAll(of(line.key()).concerns());
    }
    concerns.addAll(Concerns.about(run, grades, rubric.late()));
    instructions
        .notes()
        .forEach(note -> concerns.add(new Concern(Concern.Kind.OTHER, List.of(), note)));
    if (ids.stream().anyMatch(id -> !rubric.manual(id).isEmpty())) {
      concerns.addAll(MarkedVersions.update(out.path(), run.lines()));
    }
    List<String> gone =
        out.setAsideAllBut(run.lines().stream().map(Line::key).collect(Collectors.toSet()));
    if (!gone.isEmpty()) {
      concerns.add(Concern.general("batch.set-aside", String.join(", ", gone)));
    }
    Stored.write(out.path().resolve(Run.FILE_NAME), run);
    out.write(out.path().resolve(HandInsTable.FILE_NAME), HandInsTable.of(run, messages));
    sheet.extend(grades, messages, out::write);
    Map<String, Match> unmatched = new LinkedHashMap<>();
    run.lines().stream()
        .map(Line::candidate)
        .filter(
            who ->
                who.match().kind() == Match.Kind.UNMATCHED || !who.match().candidates().isEmpty())
        .forEach(who -> unmatched.put(requireNonNull(who.sender()).label(), who.match()));
    SettledMatches.invite(out.path(), unmatched, out::write);
    return new GradedClass(
        new ClassOutcome(out.path(), rubric.hash(), ids, grades, List.of()).with(concerns),
        this::commonTo,
        sheet.file());
  }

  /** With nothing set, a student with no answer is graded on what the others mostly answered. */
  private void writeEmpty(Line line, List<String> usual) throws IOException {
    Optional<Concern> cause = line.concerns().stream().findFirst();
    Status status =
        switch (cause.map(Concern::kind).orElse(Concern.Kind.OTHER)) {
          case REFUSED -> Status.REFUSED;
          case NEEDS_REVIEW -> Status.NEEDS_REVIEW;
          default -> Status.MISSING;
        };
    write(
        line,
        unanswered(
            line.key(),
            line.notes(),
            usual,
            status,
            cause.map(Concern::message).orElse(Message.of("grades.no-answer"))));
  }

  private void write(Line line, StudentResult graded) throws IOException {
    Line.Decisions decided = line.decisions();
    FinalGrade settled =
        FinalGrade.of(
            line.candidate(),
            graded,
            decided.marking(),
            decided.adjustments(),
            notes(decided),
            rubric);
    Path file = ClassOutcome.resultFile(out.path(), line.key());
    boolean changed = !settled.result().assignments().equals(graded.assignments());
    if (changed) {
      out.publish(file.resolveSibling(AS_GRADED), graded, messages);
    }
    out.publish(file, settled.result(), messages);
    if (!changed) {
      Files.deleteIfExists(file.resolveSibling(AS_GRADED));
    }
    // A review that an override has settled is none.
    Stream<Concern> open =
        line.concerns().stream()
            .filter(it -> it.kind() != Concern.Kind.NEEDS_REVIEW || settled.isUndecidedByGrader());
    published.put(
        line.key(),
        new Published(
            line, settled.grade(), Stream.concat(open, settled.concerns().stream()).toList()));
  }

  private StudentResult commonTo(List<Grade> members) throws IOException {
    Line first = of(members.get(0).key()).line();
    List<List<Adjustment>> each =
        members.stream()
            .map(
                member ->
                    of(member.key()).line().decisions().adjustments().stream()
                        .map(it -> it.forStudent(""))
                        .toList())
            .toList();
    List<Adjustment> common =
        each.get(0).stream().filter(it -> each.stream().allMatch(own -> own.contains(it))).toList();
    boolean equallyLate =
        members.stream().map(Grade::latePenalty).distinct().count() == 1
            && members.get(0).latePenalty() > 0;
    Sender sender = requireNonNull(first.candidate().sender());
    Candidate team =
        new Candidate(
            first.candidate().handIn(), "", null, equallyLate ? sender : sender.at(Timing.UNKNOWN));
    List<Message> notes =
        Stream.concat(notes(first.decisions()).stream(), Stream.of(Message.of("grades.team")))
            .toList();
    return FinalGrade.of(
            team, asGraded(out.path(), first), first.decisions().marking(), common, notes, rubric)
        .result();
  }

  private static List<Message> notes(Line.Decisions decided) {
    return decided.appeal() ? List.of(Message.of("grades.appeal")) : List.of();
  }

  private Published of(String key) {
    return requireNonNull(published.get(key));
  }
}
