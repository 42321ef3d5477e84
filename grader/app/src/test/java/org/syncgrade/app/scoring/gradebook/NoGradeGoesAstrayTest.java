package org.syncgrade.app.scoring.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.intake.match.ClassList;
import org.syncgrade.app.intake.match.RosterMatch;
import org.syncgrade.app.intake.match.RosterMatcher;
import org.syncgrade.app.intake.match.SettledMatches;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.Status;

/**
 * Takes seeded classes from the download to the upload, and compares with who really wrote what.
 */
class NoGradeGoesAstrayTest {
  private static final int CLASSES = Integer.getInteger("classes", 15);
  private static final Lateness ON_TIME = new Lateness(Rubric.builtIn().late());

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(SampleClass.Form.class)
  void noGradeReachesAnotherStudentAndMostReachTheirOwn(SampleClass.Form form) throws IOException {
    long due = 0;
    long arrived = 0;
    for (int seed = 0; seed < CLASSES; seed++) {
      SampleClass sample = new SampleClass(form, seed);
      List<String> cells = upload(sample, form + " " + seed);
      for (int row = 0; row < cells.size(); row++) {
        SampleClass.Person person = sample.listed().get(row);
        // The score of a piece of work is its position, from 1.
        int own =
            1
                + IntStream.range(0, sample.authors.size())
                    .filter(work -> sample.authors.get(work).contains(person))
                    .findFirst()
                    .orElse(-1);
        assertThat(cells.get(row))
            .as("%s %d: %s", form, seed, person)
            .isIn("", String.valueOf(own));
        due += own > 0 ? 1 : 0;
        arrived += own > 0 && !cells.get(row).isEmpty() ? 1 : 0;
      }
    }
    // Three in four classes of Canvas groups have no team column, so their partners cannot be
    // known.
    assertThat(100 * arrived / due)
        .as("percent that arrive")
        .isGreaterThan(form == SampleClass.Form.CANVAS_GROUPS ? 40 : 70);
  }

  /** Returns the grade cell of each row. */
  private List<String> upload(SampleClass sample, String what) throws IOException {
    Optional<String> text = sample.roster();
    Optional<Roster> roster =
        text.isEmpty()
            ? Optional.empty()
            : Optional.of(Roster.read(Files.writeString(folder.resolve("roster.csv"), text.get())));
    Gradebook gradebook =
        Gradebook.read(
            Files.writeString(folder.resolve("gradebook.csv"), sample.gradebook()),
            List.of(),
            List.of());
    List<Grade> grades = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    try (Download download =
        Intake.split(Files.write(folder.resolve("class.zip"), sample.download.zip()))) {
      ClassList list = new ClassList(roster, Optional.of(gradebook.roster()));
      for (RosterMatch line :
          RosterMatcher.match(list, download, SettledMatches.NONE, Set.of()).matches()) {
        List<Integer> works =
            line.work().isEmpty()
                ? List.of()
                : line.work().get().read().sources().stream()
                    .map(source -> Integer.valueOf(source.text()))
                    .distinct()
                    .toList();
        assertThat(works)
            .as("%s: %s under %s", what, line.work().map(Download.Entry::names), line.student())
            .hasSizeLessThan(2);
        seen.addAll(works);
        for (int work : line.student().isPresent() ? works : List.<Integer>of()) {
          Student student = line.student().get();
          assertThat(sample.authors.get(work))
              .as("%s: %s for %s", what, line.work().get().names(), student)
              .anyMatch(
                  author ->
                      student
                          .account()
                          .map(account -> account.number().equals(String.valueOf(author.number())))
                          .orElse(student.id().equals(author.id())));
        }
        Mark mark =
            new Mark("counter", Status.GRADED, works.isEmpty() ? 0 : works.get(0) + 1, 100, true);
        grades.add(Grade.settle(Candidate.of(line), List.of(mark), false, List.of(), ON_TIME));
      }
    }
    assertThat(seen).as("%s: every hand-in has a line", what).hasSize(sample.authors.size());
    byte[] filled =
        gradebook
            .fill(grades, Gradebook.Comments.NONE)
            .file()
            .orElse(sample.gradebook().getBytes(UTF_8));
    List<Row> rows =
        Table.read(Files.write(folder.resolve("upload.csv"), filled), Roster::knownHeadings).rows();
    return rows.subList(rows.size() - sample.listed().size(), rows.size()).stream()
        .map(row -> row.cell(4))
        .toList();
  }
}
