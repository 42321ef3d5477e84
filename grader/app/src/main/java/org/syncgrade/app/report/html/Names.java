package org.syncgrade.app.report.html;

import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;

/** What the pages call things. */
final class Names {
  private Names() {}

  static String title(String assignment, Messages messages) {
    return messages.has("title." + assignment) ? messages.text("title." + assignment) : "";
  }

  /** Returns the id that the rubric and the terminal use, in Chinese after the course's term. */
  static String criterion(Criterion criterion, Messages messages) {
    return messages.text("html.name." + criterion.id());
  }
}
