package org.syncgrade.app.report.ci;

import java.util.Map;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;

/** A comment block and a grade, as Moodle's Virtual Programming Lab reads them. */
public final class Vpl {
  private Vpl() {}

  /** The grade is on the activity's scale. While it is undecided, none is proposed. */
  public static String render(
      StudentResult result, Map<String, String> environment, Messages messages) {
    StringBuilder out = new StringBuilder("<|--\n");
    Feedback.text(result, messages)
        .lines()
        .forEach(line -> out.append('>').append(defuse(line)).append('\n'));
    out.append("--|>\n");
    if (!result.needsReview()) {
      double least = bound(environment, "VPL_GRADEMIN", 0);
      double most = bound(environment, "VPL_GRADEMAX", result.maxScore());
      double share = result.maxScore() > 0 ? result.score() / result.maxScore() : 0;
      out.append("Grade :=>>").append(Points.text(least + share * (most - least))).append('\n');
    }
    return out.toString();
  }

  private static String defuse(String line) {
    return line.replace(":=>>", ": =>>").replace("<|--", "< |--").replace("--|>", "--| >");
  }

  private static double bound(Map<String, String> environment, String variable, double otherwise) {
    String value = environment.getOrDefault(variable, "").strip();
    if (value.isEmpty()) {
      return otherwise;
    }
    if (!value.matches("-?\\d{1,9}(\\.\\d+)?")) {
      throw new UsageException("ci.not-a-number", variable, value);
    }
    return Double.parseDouble(value);
  }
}
