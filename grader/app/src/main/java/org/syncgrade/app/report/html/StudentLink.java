package org.syncgrade.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Grade;

/** A link from the instructor's page to a student's feedback. */
record StudentLink(String who, String href) {
  static StudentLink to(Grade grade) {
    String key = grade.key();
    String name = grade.candidate().name();
    String folder = URLEncoder.encode(key, UTF_8).replace("+", "%20");
    return new StudentLink(
        key.contains(name) ? key : key + " " + name,
        String.join("/", ClassOutcome.STUDENTS, folder, ClassReport.FEEDBACK));
  }

  StudentLink at(String anchor) {
    return new StudentLink(who, href + "#" + anchor);
  }
}
