package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.benchmark.Homework.Source;
import org.syncgrade.benchmark.Workshop.Baseline;

/** {@code grade} on a class in which every other submission is right, and no two are the same. */
record WholeClass(Workshop workshop, int jobs) {
  void run(int size, int sample) throws IOException, InterruptedException {
    Path folder = workshop.newFolder();
    List<Source> handIns = handIn(folder, size);
    Figures.heading(
        "A class of " + size + ", half of them right, with " + jobs + " jobs", "Measure", "Value");
    double each = grade(folder, size);
    if (sample > 0) {
      double baseline = baseline(handIns.subList(0, Math.min(size, sample)));
      Figures.row("Baseline ÷ `grade`", baseline / each);
    }
  }

  /** The subjects take turns, so any first part of the class is a fair sample of it. */
  private static List<Source> handIn(Path folder, int size) throws IOException {
    List<Homework> subjects = List.of(Homework.values());
    List<Source> handIns = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Homework homework = subjects.get(i / 2 % subjects.size());
      List<Source> choices = new ArrayList<>(homework.all(isRight(i) ? "right" : "wrong"));
      Collections.shuffle(choices, new Random(1));
      Source original = choices.get(i / 2 / subjects.size() % choices.size());
      // Under a name of its own, neither side can reuse anything for it.
      String name = original.className() + "No" + i;
      Path file =
          Files.createDirectories(folder.resolve(student(i)).resolve(homework.id))
              .resolve(name + ".java");
      String text = Files.readString(original.file());
      Files.writeString(file, text.replaceAll("\\b" + original.className() + "\\b", name));
      handIns.add(new Source(homework, file));
    }
    return handIns;
  }

  private double grade(Path folder, int size) throws IOException, InterruptedException {
    Path out = workshop.newFolder().resolve("out");
    Path log = out.resolveSibling("log");
    PeakMemory memory = new PeakMemory();
    long start = System.nanoTime();
    Process grade =
        workshop
            .syncgrade("grade", folder, "--out", out, "--jobs", jobs)
            .redirectOutput(log.toFile())
            .start();
    while (!grade.waitFor(500, TimeUnit.MILLISECONDS)) {
      memory.look(PeakMemory.tree(grade));
    }
    double seconds = Figures.secondsSince(start);
    if (grade.exitValue() != 0) {
      throw new IOException("grade failed: " + Files.readString(log));
    }
    for (int i = 0; i < size; i++) {
      StudentResult result =
          ResultFile.read(out.resolve("students/" + student(i) + "/result.json"));
      if (result.maxScore() == 0 || (result.score() == result.maxScore()) != isRight(i)) {
        throw new IOException(student(i) + " was misjudged");
      }
    }
    Figures.row("`grade`: seconds", seconds);
    Figures.row("`grade`: seconds a submission", seconds / size);
    Figures.row("`grade`: peak MB, parent and workers", memory.megabytes());
    return seconds / size;
  }

  private double baseline(List<Source> sample) throws IOException, InterruptedException {
    record Timed(Baseline ending, double seconds) {}
    List<Callable<Timed>> tasks = new ArrayList<>();
    for (Source source : sample) {
      tasks.add(
          () -> {
            long start = System.nanoTime();
            return new Timed(workshop.baseline(source), Figures.secondsSince(start));
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    List<Timed> runs = new ArrayList<>();
    try {
      for (Future<Timed> run : threads.invokeAll(tasks)) {
        runs.add(run.get());
      }
    } catch (ExecutionException e) {
      throw new IOException(e);
    } finally {
      threads.shutdownNow();
    }
    // Both in its favour: its hangs are left out, and no job ever stands idle.
    double each =
        runs.stream()
                .filter(it -> it.ending() != Baseline.STOPPED)
                .mapToDouble(Timed::seconds)
                .average()
                .orElseThrow()
            / jobs;
    Figures.row("Baseline: submissions in its sample", runs.size());
    Figures.row(
        "Baseline: of those, failed",
        (double) runs.stream().filter(it -> it.ending() == Baseline.FAILED).count());
    Figures.row(
        "Baseline: of those, stopped as hung and left out",
        (double) runs.stream().filter(it -> it.ending() == Baseline.STOPPED).count());
    Figures.row("Baseline: seconds a submission", each);
    return each;
  }

  private static boolean isRight(int position) {
    return position % 2 == 0;
  }

  private static String student(int position) {
    return "sample" + (100_000 + position);
  }
}
