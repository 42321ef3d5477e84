package org.syncgrade.app.report.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.syncgrade.app.SampleResults.student;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class PlatformsTest {
  private static final Messages ENGLISH = Messages.in(Language.EN);
  private static final StudentResult TWO =
      student("s", SampleResults.fullOfMarkup(), SampleResults.compileError());
  private static final StudentResult UNDECIDED = student("s", SampleResults.undecided());

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static List<String> ofTests(JsonObject results, String member) {
    return results.getAsJsonArray("tests").asList().stream()
        .map(test -> test.getAsJsonObject().get(member).getAsString())
        .toList();
  }

  @Test
  void gradescopesTestsAddUpAndAreAsVisibleAsTheRubricSays() {
    Rubric rubric =
        Rubric.parse(
            "r",
            "defaults: {visibility: hidden}\nassignments: {dining-philosophers: {visibility: {progress: after_due_date}}}");
    JsonObject results = json(Gradescope.render(TWO, rubric, ENGLISH));
    assertThat(results.get("score").getAsDouble()).isEqualTo(70);
    assertThat(ofTests(results, "score")).containsExactly("70", "0", "0");
    assertThat(ofTests(results, "max_score")).containsExactly("70", "30", "100");
    assertThat(ofTests(results, "status")).containsExactly("passed", "failed", "failed");
    assertThat(ofTests(results, "visibility"))
        .containsExactly("hidden", "after_due_date", "visible");
    assertThat(results.get("output").getAsString()).isEmpty();
    assertThat(Stream.of("output_format", "test_output_format", "test_name_format"))
        .allMatch(key -> results.get(key).getAsString().equals("text"));
  }

  @Test
  void gradescopeIsToldOfAnUndecidedGrade() {
    JsonObject results = json(Gradescope.render(UNDECIDED, Rubric.builtIn(), ENGLISH));
    assertThat(results.get("output").getAsString()).contains("not final");
    assertThat(results.getAsJsonObject("extra_data").get("needs_review").getAsBoolean()).isTrue();
  }

  @Test
  void autolabsLastLineHasTheScoresAndNoneForWhatIsUndecided() {
    assertThat(Autolab.render(TWO, ENGLISH))
        .contains("cannot find symbol")
        .endsWith("\n{\"scores\":{\"dining-philosophers\":70,\"peterson\":0}}\n");
    assertThat(Autolab.render(UNDECIDED, ENGLISH)).doesNotContain("\"scores\"");
  }

  @Test
  void prairieLearnGetsAShareAndNoAttemptIsSpentOnWhatCannotBeJudged() {
    AssignmentResult missing =
        AssignmentResult.unjudged("bakery", Status.MISSING, 200, Message.of("absent"));
    JsonObject results =
        json(PrairieLearn.render(student("s", SampleResults.deadlock(), missing), ENGLISH));
    assertThat(results.get("gradable").getAsBoolean()).isTrue();
    assertThat(results.get("score").getAsDouble()).isEqualTo(70.0 / 300);
    assertThat(ofTests(results, "max_points")).containsExactly("70", "30", "200");
    for (StudentResult result :
        List.of(UNDECIDED, student("s", SampleResults.compileError()), student("s"))) {
      JsonObject unjudged = json(PrairieLearn.render(result, ENGLISH));
      assertThat(unjudged.get("gradable").getAsBoolean()).isFalse();
      assertThat(unjudged.has("score")).isFalse();
    }
  }

  @Test
  void vplGetsOneGradeOnItsOwnScaleWhateverTheStudentWrote() {
    String out = Vpl.render(TWO, Map.of("VPL_GRADEMIN", "0", "VPL_GRADEMAX", "10.00000"), ENGLISH);
    assertThat(out)
        .startsWith("<|--\n")
        .endsWith("\n--|>\nGrade :=>>3.5\n")
        .containsOnlyOnce(":=>>")
        .containsOnlyOnce("--|>");
    assertThat(Vpl.render(TWO, Map.of(), ENGLISH)).endsWith("Grade :=>>70\n");
    assertThat(Vpl.render(UNDECIDED, Map.of(), ENGLISH)).doesNotContain(":=>>");
    assertThatThrownBy(() -> Vpl.render(TWO, Map.of("VPL_GRADEMAX", "ten"), ENGLISH))
        .hasMessageContaining("VPL_GRADEMAX");
  }
}
