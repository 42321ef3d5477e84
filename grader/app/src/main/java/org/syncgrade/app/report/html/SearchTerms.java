package org.syncgrade.app.report.html;

import java.util.LinkedHashSet;
import java.util.Set;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;

/** What finds a student's row besides its text: the same facts by their ids and in any language. */
final class SearchTerms {
  private final Set<String> terms = new LinkedHashSet<>();

  void add(Status status) {
    terms.add(status.id());
    addMessage("result.status." + status.id());
  }

  void add(Criterion criterion) {
    addMessage("html.name." + criterion.id());
  }

  /** Adds the heading of a column of {@code grades.csv}, and that of the page's. */
  void addColumn(String heading, String key) {
    terms.add(heading);
    addMessage(key);
  }

  void addMessage(String key) {
    for (Language language : Language.values()) {
      terms.add(Messages.in(language).text(key));
    }
  }

  String text() {
    return String.join(" ", terms);
  }
}
