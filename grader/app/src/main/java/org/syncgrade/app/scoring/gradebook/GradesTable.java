package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.intake.table.Sheet;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** Writes {@code grades.csv}, and the same as {@code grades.xlsx}. */
public final class GradesTable {
  /** The files that this writes. */
  public static final List<String> FILES = List.of("grades.csv", "grades.xlsx");

  private GradesTable() {}

  /** Writes both into the class's folder. The headings are English always, for scripts. */
  public static void write(ClassOutcome outcome, Messages messages, Form.Writer writer)
      throws IOException {
    Map<String, List<Message>> concerns = new HashMap<>();
    for (Concern concern : outcome.concerns()) {
      concern
          .students()
          .forEach(
              key ->
                  concerns
                      .computeIfAbsent(key, unused -> new ArrayList<>())
                      .add(concern.message()));
    }
    Sheet sheet = new Sheet();
    List<String> header = new ArrayList<>(List.of("student", "name", "score", "max", "status"));
    header.addAll(outcome.assignments());
    header.addAll(List.of("late_penalty", "adjustment", "notes"));
    sheet.add(header);
    for (Grade grade : outcome.grades()) {
      List<Object> row = new ArrayList<>(List.of(grade.key(), grade.candidate().name()));
      row.add(grade.decided() ? number(grade.score()) : "");
      row.add(number(grade.maxScore()));
      row.add(grade.status().id());
      for (String assignment : outcome.assignments()) {
        row.add(
            grade
                .mark(assignment)
                .filter(Mark::decided)
                .<Object>map(mark -> number(mark.score()))
                .orElse(""));
      }
      row.add(grade.latePenalty() == 0 ? "" : number(grade.latePenalty()));
      row.add(grade.adjusted() == 0 ? "" : number(grade.adjusted()));
      row.add(
          Stream.concat(
                  concerns.getOrDefault(grade.key(), List.of()).stream(), grade.notes().stream())
              .map(messages::text)
              .collect(Collectors.joining(" ")));
      sheet.add(row);
    }
    writer.write(outcome.folder().resolve(FILES.get(0)), sheet.toCsv());
    writer.write(outcome.folder().resolve(FILES.get(1)), sheet.toXlsx());
  }

  private static BigDecimal number(double points) {
    return new BigDecimal(Points.text(points));
  }
}
