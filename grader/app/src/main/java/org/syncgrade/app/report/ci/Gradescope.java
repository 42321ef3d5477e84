package org.syncgrade.app.report.ci;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import java.util.List;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.Visibility;
import org.syncgrade.app.report.ci.TestCase.State;
import org.syncgrade.app.result.Json;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.text.Messages;

/** Gradescope's {@code results.json}. All output is marked as text, so none is read as HTML. */
public final class Gradescope {
  private static final Gson GSON =
      Json.builder()
          .setPrettyPrinting()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .create();
  private static final String TEXT = "text";

  private record Results(
      double score,
      String output,
      String outputFormat,
      String testOutputFormat,
      String testNameFormat,
      Extra extraData,
      List<Test> tests) {}

  private record Extra(boolean needsReview, String version, String rubricHash) {}

  private record Test(
      String name,
      double score,
      double maxScore,
      String status,
      String output,
      String visibility) {}

  private Gradescope() {}

  /** Returns the results that stand until the grader has written its own. */
  public static String unfinished(Rubric rubric, Messages messages) {
    return json(
        0,
        messages.text("ci.unfinished"),
        new Extra(true, Version.current(), rubric.hash()),
        List.of());
  }

  /** Gradescope needs a score, so an undecided result has its certain points and says so. */
  public static String render(StudentResult result, Rubric rubric, Messages messages) {
    String review = result.needsReview() ? messages.text("html.undecided") + "\n" : "";
    return json(
        result.score(),
        (review + TestCase.notes(result, messages)).strip(),
        new Extra(result.needsReview(), result.version(), result.rubricHash()),
        TestCase.of(result, messages).stream().map(test -> test(test, rubric)).toList());
  }

  /** That a file is missing or does not compile gives no check away, so it is always shown. */
  private static Test test(TestCase test, Rubric rubric) {
    Visibility visibility =
        test.criterion()
            .map(criterion -> rubric.visibility(test.assignment(), criterion))
            .orElse(Visibility.VISIBLE);
    boolean failed =
        test.state() == State.FAILED
            || test.state() == State.UNDECIDED
            || test.points() < test.maxPoints();
    return new Test(
        test.fullName(),
        test.points(),
        test.maxPoints(),
        failed ? "failed" : "passed",
        test.detail(),
        visibility.id());
  }

  private static String json(double score, String output, Extra extra, List<Test> tests) {
    return GSON.toJson(new Results(score, output, TEXT, TEXT, TEXT, extra, tests)) + "\n";
  }
}
