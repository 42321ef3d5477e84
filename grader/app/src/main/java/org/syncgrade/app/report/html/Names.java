package org.syncgrade.app.report.html;

import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;

/** What the pages call things. */
final class Names {
  private Names() {}

  static String title(String assignment, Messages messages) {
    return messages.has("title." + assignment) ? messages.text("title." + assignment) : "";
  }

  static String criterion(Criterion criterion, Messages messages) {
    return criterion(criterion.id(), messages);
  }

  /**
   * Returns the id in English. In Chinese it is the textbook's term, less the id that follows it.
   */
  static String criterion(String id, Messages messages) {
    return messages.text("html.name." + id).replace(" " + id, "");
  }
}
