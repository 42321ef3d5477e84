package org.syncgrade.app.cli.packaging;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.text.Language;

/** A CI system that a student's project can have a workflow for. */
public enum Workflow {
  GITHUB(".github/workflows/syncgrade.yml"),
  GITLAB(".gitlab-ci.yml");

  private final String path;

  Workflow(String path) {
    this.path = path;
  }

  String path() {
    return path;
  }

  String text(Rubric rubric, Language language) throws IOException {
    Map<String, String> values = new HashMap<>(Jdk.values(rubric));
    values.putAll(Map.of("hash", rubric.hash(), "lang", language.id()));
    return Bundled.text("project/" + this + ".yml", values);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
