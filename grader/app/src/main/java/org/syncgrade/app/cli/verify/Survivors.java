package org.syncgrade.app.cli.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.text.DataFile;
import org.syncgrade.app.text.UsageException;

/**
 * The mutants that are known to survive.
 *
 * @param keys each as {@code assignment/Solution member: change}
 */
record Survivors(Set<String> keys) {
  static final String FILE_NAME = "surviving-mutants.yml";

  /** The file as it is written. */
  record Listing(@Nullable List<Group> survivors) {}

  /** Mutants that survive for the same reason, by {@code assignment/Solution}. */
  record Group(@Nullable String why, @Nullable Map<String, List<String>> mutants) {}

  /** Reads the list. With no file, no mutant may survive. */
  static Survivors read(Path file, List<String> ids) throws IOException {
    Set<String> keys = new TreeSet<>();
    List<Group> groups =
        Files.exists(file)
            ? DataFile.parse(
                    file.toString(), TextDecoder.text(Files.readAllBytes(file)), Listing.class)
                .survivors()
            : null;
    for (Group group : groups == null ? List.<Group>of() : groups) {
      if (group == null
          || group.why() == null
          || group.why().isBlank()
          || group.mutants() == null
          || group.mutants().isEmpty()) {
        throw new UsageException("verify.no-reason", file);
      }
      group.mutants().forEach((solution, names) -> add(file, ids, solution, names, keys));
    }
    return new Survivors(keys);
  }

  private static void add(
      Path file, List<String> ids, String solution, List<String> names, Set<String> keys) {
    if (ids.stream().noneMatch(id -> solution.startsWith(id + "/"))) {
      throw new UsageException("verify.no-such-solution", file, solution);
    }
    names.forEach(name -> keys.add(solution + " " + name));
  }

  static String key(ReferenceSolution original, Mutant mutant) {
    return original.assignment().id() + "/" + original.name() + " " + mutant.name();
  }

  /** Returns the keys of one assignment, in a set that the caller may change. */
  Set<String> of(String assignment) {
    return keys.stream()
        .filter(key -> key.startsWith(assignment + "/"))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
