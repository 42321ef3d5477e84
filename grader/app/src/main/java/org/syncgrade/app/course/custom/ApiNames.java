package org.syncgrade.app.course.custom;

import java.util.List;

/** The names that a course's own types can have beside the supplied ones. */
public final class ApiNames {
  private static final List<String> PACKAGES =
      List.of(
          "org.syncgrade.api",
          "java.lang",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks");

  private ApiNames() {}

  /** Tells whether a simple name would be ambiguous for a student who imports with a star. */
  public static boolean isTaken(String name) {
    return PACKAGES.stream()
        .map(each -> each.replace('.', '/') + "/" + name + ".class")
        .anyMatch(file -> ApiNames.class.getClassLoader().getResource(file) != null);
  }
}
