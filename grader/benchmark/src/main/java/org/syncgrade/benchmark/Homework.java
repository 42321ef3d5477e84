package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.checks.Scenario;

/** The four subjects, and the size at which both sides run them. */
enum Homework {
  PETERSON("peterson", "Peterson", "StoresSwapped", 2, 2, List.of()),
  BAKERY("bakery", "Bakery", "WithoutChoosing", 3, 1, List.of(3)),
  BUFFER("bounded-buffer-monitor", "MonitorBuffer", "IfForWhile", 4, 2, List.of(1)),
  SEMAPHORE("semaphore", "WaitingList", "TicketOutsideMonitor", 3, 1, List.of(1));

  final String id;
  final int threads;
  final int rounds;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  final List<Integer> arguments;

  private final String right;
  private final String faulty;

  Homework(
      String id, String right, String faulty, int threads, int rounds, List<Integer> arguments) {
    this.id = id;
    this.right = right;
    this.faulty = faulty;
    this.threads = threads;
    this.rounds = rounds;
    this.arguments = arguments;
  }

  /** One solution of one subject. */
  record Source(Homework homework, Path file) {
    String className() {
      return file.getFileName().toString().replace(".java", "");
    }
  }

  Source right() {
    return new Source(this, folder("right").resolve(right + ".java"));
  }

  Source faulty() {
    return new Source(this, folder("wrong").resolve(faulty + ".java"));
  }

  /** Returns every reference solution of a kind: {@code right} or {@code wrong}. */
  List<Source> all(String kind) throws IOException {
    try (Stream<Path> files = Files.list(folder(kind))) {
      return files.sorted().map(file -> new Source(this, file)).toList();
    }
  }

  /** Returns the assignment's own scenario that makes the calls of {@link Workload}. */
  Scenario<?> scenario() {
    List<Integer> calls = Collections.nCopies(threads, this == BUFFER ? rounds : 2 * rounds);
    return Assignments.byId(id).scenarios().get().stream()
        .filter(
            it ->
                it.kind() == Scenario.Kind.FREE
                    && it.arguments().equals(List.<Object>copyOf(arguments)))
        .filter(it -> it.scripts().stream().map(s -> s.steps().size()).toList().equals(calls))
        .findFirst()
        .orElseThrow();
  }

  private Path folder(String kind) {
    return Workshop.ROOT.resolve("reference/solutions").resolve(id).resolve(kind);
  }
}
