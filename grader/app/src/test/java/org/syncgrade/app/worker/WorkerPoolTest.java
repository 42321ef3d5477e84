package org.syncgrade.app.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.judge.request.JudgeOptions;

class WorkerPoolTest {
  private static Job racyCounter() throws IOException {
    String text =
        Files.readString(Syncgrade.SAMPLES.resolve("sample06-two-races/counter/Solution.java"));
    JudgeOptions options = JudgeOptions.defaults(Assignments.byId("counter"));
    return new Job.Grade(
        List.of(new SourceFile("Solution.java", text)), "counter", List.of(), options);
  }

  private static List<ProcessHandle> workers() {
    return ProcessHandle.current()
        .descendants()
        .filter(process -> process.info().commandLine().orElse("").contains("-Dsyncgrade.classes"))
        .toList();
  }

  /** Kills the pool's worker each time that it has compiled, at most {@code times} times. */
  private static Consumer<Reply> killing(int times, List<Reply> replies) {
    AtomicInteger left = new AtomicInteger(times);
    return reply -> {
      replies.add(reply);
      if (reply instanceof Reply.Compiled && left.getAndDecrement() > 0) {
        workers().forEach(ProcessHandle::destroyForcibly);
      }
    };
  }

  @Test
  void aKilledWorkersJobRunsOnceMoreAndTheNewWorkerIsKept() throws IOException {
    List<Reply> replies = new ArrayList<>();
    try (WorkerPool pool = new WorkerPool(1, Duration.ofMinutes(5))) {
      assertThat(pool.run(racyCounter(), killing(1, replies))).isInstanceOf(Ending.Finished.class);
      assertThat(replies).filteredOn(Reply.Compiled.class::isInstance).hasSize(2);

      List<ProcessHandle> kept = workers();
      pool.run(racyCounter(), replies::add);
      assertThat(workers()).isNotEmpty().hasSameElementsAs(kept);
    }
    assertThat(workers()).isEmpty();
  }

  @Test
  void aJobWhoseWorkerDiesTwiceIsGivenUp() throws IOException {
    try (WorkerPool pool = new WorkerPool(1, Duration.ofMinutes(5))) {
      assertThat(pool.run(racyCounter(), killing(2, new ArrayList<>())))
          .isInstanceOf(Ending.Died.class);
    }
  }

  @Test
  void aWorkerReportsItsOwnCpuTimeWithEveryReply() throws Exception {
    List<Duration> times = new ArrayList<>();
    try (Worker worker = new Worker(Sandbox.OFF, Duration.ofMinutes(5))) {
      worker.run(racyCounter(), reply -> times.add(worker.cpuTime()));
    }

    assertThat(times).hasSizeGreaterThan(1).isSorted().doesNotContain(Duration.ZERO);
  }

  @Test
  void theBackstopStopsAWorker() throws IOException {
    try (WorkerPool pool = new WorkerPool(1, Duration.ZERO)) {
      assertThat(pool.run(racyCounter(), reply -> {})).isInstanceOf(Ending.Expired.class);
      assertThat(workers()).isEmpty();
    }
  }
}
