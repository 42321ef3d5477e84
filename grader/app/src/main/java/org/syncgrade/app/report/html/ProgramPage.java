package org.syncgrade.app.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.course.custom.ProgramVerdicts;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.program.Exploration;
import org.syncgrade.judge.program.Finding;
import org.syncgrade.judge.program.FindingKind;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** The report of {@code explore}. */
public final class ProgramPage {
  record View(
      String program,
      List<String> notes,
      List<StudentPage.Place> compileErrors,
      List<Kind> kinds,
      List<Card> cards,
      String footer) {}

  record Kind(String name, String about, String verdict, String verdictName) {}

  /** A finding, or the obstacle. */
  record Card(String name, String verdict, Evidence evidence) {}

  private ProgramPage() {}

  /** Returns the page. */
  public static String render(ProgramResult result, Messages messages) {
    List<Kind> kinds = new ArrayList<>();
    for (FindingKind kind : result.kinds()) {
      String verdict = result.verdict(kind).id();
      kinds.add(
          new Kind(
              name(kind, messages),
              about(kind, messages),
              verdict,
              messages.text("exploring.verdict." + verdict, result.findings(kind).size())));
    }
    List<Card> cards = new ArrayList<>();
    for (Finding finding : result.findings()) {
      cards.add(
          new Card(
              name(finding.kind(), messages),
              Verdict.FAIL.id(),
              evidence(ProgramVerdicts.failure(finding, List.of()), result, messages)));
    }
    Exploration.Obstacle obstacle = result.obstacle();
    if (obstacle != null) {
      cards.add(
          new Card(
              messages.text("exploring.obstacle"),
              Verdict.INCONCLUSIVE.id(),
              evidence(
                  ProgramVerdicts.undecided(Criterion.EXCEPTION, obstacle), result, messages)));
    }
    Stream<Message> extent = result.schedules() > 0 ? Stream.of(result.extent()) : Stream.empty();
    View view =
        new View(
            result.mainClass(),
            Stream.concat(extent, result.notes().stream()).map(messages::text).toList(),
            result.compileErrors().stream().map(StudentPage::place).toList(),
            kinds,
            cards,
            "syncgrade " + result.version());
    return Templates.render("program", view, messages);
  }

  private static Evidence evidence(Judgement judgement, ProgramResult result, Messages messages) {
    return Evidence.of(
        CriterionResult.of(judgement, Role.ADVISORY, 0, 0), result.answer(), true, messages);
  }

  private static String name(FindingKind kind, Messages messages) {
    return Names.criterion(ProgramAssignment.criterion(kind), messages);
  }

  private static String about(FindingKind kind, Messages messages) {
    return messages.text("html.about." + kind.id());
  }
}
