package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/**
 * Checks a submission whenever it or the rubric changes, until the thread is interrupted.
 *
 * <p>It compares what the grader would read, twice a second. Unlike the system's notifications,
 * that works on network drives and under WSL, and it ignores what a build writes.
 */
final class Watch {
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final Path submission;
  private final RubricSource rubrics;
  private final Function<Rubric, Grader> graders;
  private final Terminal out;
  private final Messages messages;

  interface RubricSource {
    Rubric read() throws IOException;
  }

  interface Check {
    void run(Grader grader, HandIn handIn, Rubric rubric) throws IOException;
  }

  private sealed interface Saved {}

  private record Work(HandIn handIn, Rubric rubric) implements Saved {}

  private record Unreadable(Message reason) implements Saved {}

  Watch(
      Path submission,
      RubricSource rubrics,
      Function<Rubric, Grader> graders,
      Terminal out,
      Messages messages) {
    this.submission = submission;
    this.rubrics = rubrics;
    this.graders = graders;
    this.out = out;
    this.messages = messages;
  }

  void run(Check check) throws IOException {
    try {
      Saved saved = read();
      while (true) {
        saved =
            saved instanceof Work work
                ? checkUntilTheRubricChanges(work, check)
                : explain((Unreadable) saved);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The worker stays warm for as long as the rubric is the same. */
  private Saved checkUntilTheRubricChanges(Work first, Check check)
      throws IOException, InterruptedException {
    Rubric rubric = first.rubric();
    Saved saved = first;
    try (Grader grader = graders.apply(rubric)) {
      while (saved instanceof Work work && work.rubric().gradesLike(rubric)) {
        check.run(grader, work.handIn(), rubric);
        saved = awaitChange(saved);
      }
    }
    return saved;
  }

  private Saved explain(Unreadable saved) throws InterruptedException {
    out.paragraph(0, messages.text(saved.reason()));
    return awaitChange(saved);
  }

  /** Returns a new state once it has been read twice, so that a half-written file is not graded. */
  private Saved awaitChange(Saved checked) throws InterruptedException {
    out.paragraph(0, messages.text("project.watching"));
    Saved before = checked;
    while (true) {
      Thread.sleep(PAUSE.toMillis());
      Saved now = read();
      if (same(now, before) && !same(now, checked)) {
        out.line("-".repeat(Terminal.WIDTH));
        return now;
      }
      before = now;
    }
  }

  private static boolean same(Saved one, Saved other) {
    if (one instanceof Work a && other instanceof Work b) {
      return a.handIn().equals(b.handIn()) && a.rubric().gradesLike(b.rubric());
    }
    return one.equals(other);
  }

  private Saved read() {
    try {
      return new Work(Intake.read(submission), rubrics.read());
    } catch (UsageException e) {
      return new Unreadable(e.reason());
    } catch (IOException | UncheckedIOException e) {
      return new Unreadable(Message.of("cli.io", e.getMessage() == null ? e : e.getMessage()));
    }
  }
}
