package org.syncgrade.app.report.html;

import java.io.IOException;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.text.Messages;

/** The instructor's {@code index.html}, and a {@code feedback.html} for each student. */
public final class ClassReport {
  /** The name of the instructor's page in the output folder. */
  public static final String INDEX = "index.html";

  static final String FEEDBACK = "feedback.html";

  private ClassReport() {}

  /** Writes the pages, holding one student's result in memory at a time. */
  public static void write(ClassOutcome outcome, Messages messages) throws IOException {
    ClassPage page = new ClassPage(outcome, messages);
    for (Grade grade : outcome.grades()) {
      StudentResult result = outcome.result(grade);
      AtomicFile.write(
          outcome.resultFile(grade).resolveSibling(FEEDBACK),
          StudentPage.render(result, StudentLink.to(grade).who(), grade.decided(), messages));
      page.add(grade, result);
    }
    AtomicFile.write(outcome.folder().resolve(INDEX), page.render());
  }
}
