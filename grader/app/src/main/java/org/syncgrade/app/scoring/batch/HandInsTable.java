package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.table.Sheet;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.text.Messages;

/** Writes {@code hand-ins.csv}: every entry of the download, whose it is, and by what evidence. */
final class HandInsTable {
  static final String FILE_NAME = "hand-ins.csv";

  private HandInsTable() {}

  static byte[] of(Run run, Messages messages) throws IOException {
    Sheet sheet = new Sheet();
    sheet.add(
        List.of(
            "hand-in", "student", "name", "team", "match", "evidence", "candidates", "entries"));
    for (Line line : run.lines()) {
      Candidate who = line.candidate();
      Match match = who.match();
      String label = who.sender() == null ? "" : who.sender().label();
      String evidence =
          match.reasons().stream().map(messages::text).collect(Collectors.joining(", "));
      String key = match.isStray() ? "" : who.key();
      sheet.add(
          List.of(
              label,
              key,
              who.name(),
              match.team(),
              match.kind().id(),
              evidence,
              match.likeliest(),
              String.join(" | ", line.received().names())));
      if (!line.received().superseded().isEmpty()) {
        sheet.add(
            List.of(
                label,
                key,
                who.name(),
                match.team(),
                "earlier-attempt",
                "",
                "",
                String.join(" | ", line.received().superseded())));
      }
    }
    run.ignored().forEach(name -> sheet.add(List.of("", "", "", "", "passed-over", "", "", name)));
    return sheet.toCsv();
  }
}
