package org.syncgrade.app.scoring.batch;

import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.handout.Handout;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.checks.Assignment;

/** Gives the same digest to hand-ins that differ only in names, comments and layout. */
final class Likeness {
  /** Copies of the supplied interfaces, and the test that {@code init} writes. */
  private static final Pattern SUPPLIED =
      Pattern.compile(
          "(?m)^(package org\\.syncgrade\\.api;|import org\\.syncgrade\\.junit\\.Syncgrade;)");

  private final Set<String> starters;

  Likeness(AssignmentRegistry registry) {
    starters =
        registry.all().stream()
            .flatMap(it -> starter(registry, it))
            .map(starter -> new Nameless(starter.text()).text(Set.of()))
            .collect(Collectors.toSet());
  }

  /** Returns the digest of what the student wrote, or an empty text if that is nothing. */
  String digest(List<SourceFile> sources) {
    List<Nameless> own =
        sources.stream()
            .filter(source -> !SUPPLIED.matcher(source.text()).find())
            .map(source -> new Nameless(source.text()))
            .filter(file -> !file.isEmpty() && !starters.contains(file.text(Set.of())))
            .toList();
    Set<String> members = new HashSet<>();
    own.forEach(file -> members.addAll(file.members()));
    String files =
        own.stream()
            .map(file -> Digests.of(file.text(members)))
            .distinct()
            .sorted()
            .collect(Collectors.joining());
    return files.isEmpty() ? "" : Digests.of(files);
  }

  private static Stream<SourceFile> starter(AssignmentRegistry registry, Assignment<?> assignment) {
    try {
      return Stream.of(Handout.starter(registry.custom(), assignment));
    } catch (UncheckedIOException absent) {
      return Stream.empty(); // A further catalogue need not bring starters.
    }
  }
}
