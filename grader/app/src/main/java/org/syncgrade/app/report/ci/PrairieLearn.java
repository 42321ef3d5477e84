package org.syncgrade.app.report.ci;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Json;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;

/** The {@code results.json} of a PrairieLearn external grader. */
public final class PrairieLearn {
  private static final Gson GSON =
      Json.builder()
          .setPrettyPrinting()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .create();

  /** The score is no {@code double}, since those are written in hundredths. */
  private record Results(
      boolean gradable,
      @Nullable BigDecimal score,
      String message,
      @Nullable String output,
      List<Test> tests) {}

  private record Test(String name, double points, double maxPoints, String output) {}

  private PrairieLearn() {}

  /** Work that could not be judged is not gradable, which costs the student no attempt. */
  public static String render(StudentResult result, Messages messages) {
    boolean gradable =
        !result.needsReview()
            && result.assignments().stream().anyMatch(it -> it.status() == Status.GRADED);
    double share = result.maxScore() > 0 ? result.score() / result.maxScore() : 0;
    List<Test> tests =
        TestCase.of(result, messages).stream()
            .map(test -> new Test(test.fullName(), test.points(), test.maxPoints(), test.detail()))
            .toList();
    // The student's text goes into "output" alone, which is shown as preformatted text.
    String output = gradable ? TestCase.notes(result, messages) : Feedback.text(result, messages);
    String message =
        result.needsReview()
            ? messages.text("html.undecided")
            : gradable
                ? Points.text(result.score()) + " / " + Points.text(result.maxScore())
                : messages.text("ci.not-gradable");
    return GSON.toJson(
            new Results(
                gradable,
                gradable ? BigDecimal.valueOf(share) : null,
                message,
                output.isEmpty() ? null : output,
                tests))
        + "\n";
  }
}
