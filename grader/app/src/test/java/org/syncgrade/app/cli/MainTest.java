package org.syncgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.course.rubric.Assignments;
import picocli.CommandLine;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        false,
        line.isEmpty() ? new String[0] : line.split(" "));
  }

  @Test
  void listShowsEveryAssignmentAndThePointsOfOne() {
    assertThat(run("list --lang en")).isZero();
    assertThat(out.toString().lines().map(line -> line.replaceFirst(" .*", "")))
        .containsExactlyElementsOf(Assignments.ids());

    assertThat(run("list bakery --lang en")).isZero();
    assertThat(out.toString()).contains("MyBakery(int)").containsPattern("safety +45");
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    Set<String> commands = new TreeSet<>(new CommandLine(Main.class).getSubcommands().keySet());
    commands.remove("help");
    for (String command : commands) {
      out.getBuffer().setLength(0);
      assertThat(run(command + " --help")).isZero();
      assertThat(out.toString()).containsPattern("(?s)Example.*syncgrade " + command);
    }
    assertThat(commands).contains("list", "check", "grade", "replay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                          | Commands:
      chek                                        | syncgrade check
      check --jsno r.json                         | --json
      check --lang fr                             | --lang
      check --lang en --assignment petersen       | Did you mean "peterson"
      check --lang en --min-score lots            | --min-score must be points
      check --lang en nowhere                     | nowhere
      check --lang en --rubric nowhere.yml        | no file or folder nowhere.yml
      replay --lang en pom.xml                    | not a result file
      replay --lang en pom.xml --criterion safty  | Did you mean "safety"
      """)
  void aWrongCallExitsTwoAndNamesTheCause(String line, String says) {
    assertThat(run(line)).isEqualTo(Exit.USAGE);
    assertThat(err.toString()).contains(says).doesNotContain("Exception");
  }
}
