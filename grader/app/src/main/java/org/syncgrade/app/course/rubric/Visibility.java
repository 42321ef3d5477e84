package org.syncgrade.app.course.rubric;

import java.util.Arrays;
import java.util.Locale;

/** When a platform shows a student the result of a criterion. */
public enum Visibility {
  VISIBLE,
  HIDDEN,
  AFTER_DUE_DATE,
  AFTER_PUBLISHED;

  /** Returns the word in a rubric, which is also Gradescope's. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Visibility read(Setting setting) {
    return valueOf(
        setting
            .oneOf(Arrays.stream(values()).map(Visibility::id).toList())
            .toUpperCase(Locale.ROOT));
  }
}
