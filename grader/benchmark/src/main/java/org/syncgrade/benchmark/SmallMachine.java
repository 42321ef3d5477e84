package org.syncgrade.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.syncgrade.benchmark.Homework.Source;

/**
 * One {@code check} on half a core, on Linux and without privileges: it is pinned to one core, and
 * stopped for half of each tenth of a second, as a container's quota would do.
 */
record SmallMachine(Workshop workshop) {
  private static final int SLICE_MILLIS = 50;
  private static final String HEAP_FILLER =
      "grader/app/src/test/resources/org/syncgrade/app/hostile/allocates";

  void run() throws IOException, InterruptedException {
    Figures.heading(
        "One check on half a core; each result file is the same as on the whole machine",
        "Submission",
        "Seconds",
        "Peak MB, parent and worker");
    for (Homework homework : Homework.values()) {
      for (Source source : List.of(homework.right(), homework.faulty())) {
        compare(homework.id + "/" + source.className(), source.file(), homework.id);
      }
    }
    compare("A counter that fills the heap", Workshop.ROOT.resolve(HEAP_FILLER), "counter");
  }

  private void compare(String name, Path handIn, String id)
      throws IOException, InterruptedException {
    Path usual = workshop.newFolder().resolve("result.json");
    Path small = workshop.newFolder().resolve("result.json");
    check(handIn, id, usual).start().waitFor();
    ProcessBuilder pinned = check(handIn, id, small);
    pinned.command().addAll(0, List.of("taskset", "-c", firstCore()));
    // The parent then sizes its heap as in a container of that size. A worker has its own cap.
    pinned.environment().put("JAVA_TOOL_OPTIONS", "-XX:MaxRAM=768m");
    long start = System.nanoTime();
    PeakMemory memory = throttle(pinned.start());
    Figures.row(name, Figures.secondsSince(start), memory.megabytes());
    if (Files.mismatch(usual, small) >= 0) {
      throw new IOException("on half a core, the result differs: " + Files.readString(small));
    }
  }

  private ProcessBuilder check(Path handIn, String id, Path result) {
    return workshop
        .syncgrade("check", handIn, "--assignment", id, "--json", result)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private static PeakMemory throttle(Process check) throws IOException, InterruptedException {
    PeakMemory memory = new PeakMemory();
    Process shell = new ProcessBuilder("sh").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (Writer signals = shell.outputWriter()) {
      while (!check.waitFor(SLICE_MILLIS, TimeUnit.MILLISECONDS)) {
        List<ProcessHandle> tree = PeakMemory.tree(check);
        String ids = tree.stream().map(it -> " " + it.pid()).collect(Collectors.joining());
        signals.append("kill -STOP" + ids + "\n").flush();
        memory.look(tree);
        TimeUnit.MILLISECONDS.sleep(SLICE_MILLIS);
        signals.append("kill -CONT" + ids + "\n").flush();
      }
    }
    return memory;
  }

  private static String firstCore() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("Cpus_allowed_list:"))
        .map(line -> line.replaceAll("\\D*(\\d+).*", "$1"))
        .findFirst()
        .orElseThrow();
  }
}
