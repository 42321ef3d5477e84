package org.syncgrade.app.scoring.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.table.Table;

/**
 * Downloads, rosters and gradebooks that once sent a grade astray. A right counter scores 100, a
 * racy one 31.
 */
class GradebookCasesIT {
  private static final Path CASES =
      Syncgrade.ROOT.resolve("grader/app/src/test/resources/gradebook/cases").toAbsolutePath();

  /** The verdicts of the cases so far, since all hand in the same few counters. */
  @TempDir static Path verdicts;

  @TempDir Path folder;

  /** An upload lists the grade cells in the order of the rows, with - for an empty one. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      roster-side-by-side | download --roster roster.csv | 20230017 100, 20230019 31, 20230018 0, 20230020 100 | | No hand-in 20230018
      roster-side-by-side | download-zh --roster roster-zh.csv | 20230017 31, 20230019 100, 20230018 100, 20230020 0 | | No hand-in 20230020
      login-inside-another | repos --roster roster.csv | 20230017 0, 20230018 0, 20230019 100, lab3-ann-lee 31 | | "lab3-ann-lee" is not clearly anybody
      login-inside-another | repos --roster roster-all-linked.csv | 20230017 0, 20230018 31, 20230019 100 | | No hand-in 20230017
      clones-term-code | download --roster roster.csv | Ann Ash 100, Ben Birch 31, Cat Cedar 100 | | Grades:
      clones-term-code | download | os-202610-lab3-ann 100, os-202610-lab3-ben 31, os-202610-lab3-cat 100 | | Grades:
      id-with-another-name | download --roster roster.csv | 20230017 100, 20230018 0, 20230019 0, 20230020 0, 20230019~2 31 | | "Zed Other" does not go with it. Likeliest: 20230019 Cy Tester
      name-begins-with-dot | download --roster roster.csv | 20230017 100, 20230018 31, 20230019 100 | | Grades:
      moodle-groups | download --gradebook worksheet.csv | 11 100, 13 100, 12 31, 14 31 | 100 31 100 31 | rows filled: 4 of 4
      moodle39-groups | download --roster roster.csv | 202600011 100, 202600012 31, 202600013 100, 202600014 31 | | Grades:
      canvas-groups | download --roster export.csv --gradebook export.csv | 202600011 100, 202600012 31, 202600013 0, 202600014 0 | 100.00 100 31 - - - | 202600013, 202600014: No 0 was written
      canvas-quiz | download --gradebook export.csv | 4711 100, 4712 31 | 100.00 100 31 | rows filled: 2 of 2
      brightspace-nospace | download --roster roster.csv | 20260011 100, 20260012 100 | | Grades:
      moodle-other-language | download --gradebook worksheet-de.csv | 3021 100, 3022 31 | 10 3,1 | rows filled: 2 of 2
      moodle-other-language | download --gradebook worksheet-es.csv | 3021 100, 3022 31 | 10 3,1 | rows filled: 2 of 2
      moodle-other-language | download --gradebook worksheet-fr.csv | 3021 100, 3022 31 | 20 6,2 | rows filled: 2 of 2
      moodle-text | download | 3011 100, 3012 100 | | Grades:
      canvas-maximum-unread | download --gradebook columns-moved.csv | 4711 100, 4712 31 | 10.00 10 3.1 | were scaled
      canvas-maximum-unread | download --gradebook thousands.csv | 4711 100, 4712 31 | 1,000.00 1000 310 | were scaled
      canvas-maximum-unread | download --gradebook row-deleted.csv | 4711 100, 4712 31 | 100 31 | No maximum was found
      overrides | download --overrides percent.xlsx | 20230017 90, 20230018 90 | | Grades:
      overrides | download --overrides above-maximum.csv | 20230017 100, 20230018 905 | | 905 of 100, which is above the maximum
      overrides | download --overrides excel-date.csv | 20230017 100, 20230018 31 | | Grades:
      daylight-saving | download --overrides extensions.csv | 1001 90, 1002 100 | | Grades:
      roster-sheets | download --roster two-sections.xlsx | 20230017 100, 20230018 0, 20230019 31, 20230020 0 | | Grades:
      roster-sheets | download --roster hidden-first.xlsx | 20230017 100, 20230019 31 | | is a hidden sheet
      roster-encodings | download --roster mac-roman.csv | 20230017 100, 20230018 31, 20230019 0 | | 20230018 Renée Lefèvre
      roster-encodings | download --roster windows-1250.csv | 20230017 100, 20230018 31 | | 20230018 Jiří Dvořák
      """)
  void eachGradeReachesItsOwnStudent(
      String name, String options, String grades, String upload, String said) throws Exception {
    Syncgrade.Run run = grade(name, options);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Table.read(folder.resolve("out/grades.csv"), row -> 0).rows())
        .map(row -> row.cell(0) + " " + row.cell(2))
        .containsExactlyInAnyOrder(grades.split(", "));
    assertThat(run.out().replaceAll("\\s+", " ")).contains(said);
    if (upload != null) {
      Table table = Table.read(folder.resolve("out/gradebook-upload.csv"), Roster::knownHeadings);
      int column = name.equals("moodle-other-language") ? 4 : 5;
      assertThat(table.rows())
          .map(row -> row.cell(column).isEmpty() ? "-" : row.cell(column))
          .containsExactly(upload.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moodle-text | worksheet-scale.csv | grades on a scale of words",
        "canvas-quiz | ../moodle-other-language/worksheet-de.csv | No row of the gradebook could be filled"
      })
  void aGradebookThatCanTakeNoGradeIsNoSuccess(String name, String gradebook, String said)
      throws Exception {
    Syncgrade.Run run = grade(name, "download --gradebook " + gradebook);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(said);
    assertThat(folder.resolve("out/gradebook-upload.csv")).doesNotExist();
  }

  private Syncgrade.Run grade(String name, String options) throws Exception {
    Path own = CASES.resolve(name);
    Path rubric =
        Files.exists(own.resolve("rubric.yml"))
            ? own.resolve("rubric.yml")
            : CASES.resolve("fast.yml");
    Path cache = Files.createDirectories(folder.resolve("out/cache"));
    PathUtils.copyDirectory(verdicts, cache);
    Stream<Object> words =
        Stream.of(options.split(" ")).map(word -> word.startsWith("--") ? word : own.resolve(word));
    Syncgrade.Run run =
        new Syncgrade(folder)
            .run(
                Stream.concat(
                        Stream.of("grade", "--out", "out", "--jobs", "1", "--rubric", rubric),
                        words)
                    .toArray());
    PathUtils.copyDirectory(cache, verdicts, StandardCopyOption.REPLACE_EXISTING);
    return run;
  }
}
