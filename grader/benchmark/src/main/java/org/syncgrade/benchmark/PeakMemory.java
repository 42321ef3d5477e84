package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The largest sum seen of the resident memory of a process and its descendants, on Linux. */
final class PeakMemory {
  private long kilobytes;

  static List<ProcessHandle> tree(Process root) {
    return Stream.concat(Stream.of(root.toHandle()), root.descendants()).toList();
  }

  /** Adds up each process's own peak so far, so that what lies between two looks is not missed. */
  void look(List<ProcessHandle> tree) {
    kilobytes = Math.max(kilobytes, tree.stream().mapToLong(PeakMemory::peakOf).sum());
  }

  /** Returns the peak, or 0 on another system. */
  double megabytes() {
    return kilobytes / 1024.0;
  }

  private static long peakOf(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
