package org.syncgrade.app.cli.packaging;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.course.rubric.Rubric;

/** Which Java a project, a workflow or a platform's image is set up with. */
final class Jdk {
  private static final int MIDDLE_LTS = 21;

  private Jdk() {}

  /** Returns the values for the templates. */
  static Map<String, String> values(Rubric rubric) {
    int least = Math.max(Toolchain.BASELINE, rubric.java().orElse(0));
    int wanted = rubric.java().orElse(Toolchain.NEWEST);
    int workflow = wanted <= MIDDLE_LTS ? MIDDLE_LTS : Math.max(wanted, Toolchain.NEWEST);
    return Map.of(
        "release",
        rubric.java().map(String::valueOf).orElse("${java.specification.version}"),
        "least-jdk",
        String.valueOf(least),
        "wanted-jdk",
        String.valueOf(Math.max(least, wanted)),
        "workflow-jdk",
        String.valueOf(workflow),
        "packaged-jdks",
        Stream.of(workflow, MIDDLE_LTS, Toolchain.BASELINE)
            .filter(jdk -> jdk >= least)
            .distinct()
            .map(String::valueOf)
            .collect(Collectors.joining(" ")));
  }
}
