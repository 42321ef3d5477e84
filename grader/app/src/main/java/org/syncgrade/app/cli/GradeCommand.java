package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.intake.match.ClassList;
import org.syncgrade.app.intake.match.RosterMatcher;
import org.syncgrade.app.intake.match.SettledMatches;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.tree.Refusal;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.scoring.batch.Batch;
import org.syncgrade.app.scoring.batch.GradedClass;
import org.syncgrade.app.scoring.batch.OutputFolder;
import org.syncgrade.app.scoring.batch.Shard;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.engine.trace.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades a class. */
@Command(
    name = "grade",
    description = "Grade a class.",
    footer = "  syncgrade grade submissions.zip --out results -a peterson --roster class.xlsx")
final class GradeCommand extends ClassCommand {
  private static final long WORKER_BYTES = 512L << 20;

  @Parameters(
      paramLabel = "PATH",
      description =
          "A platform's bulk download, or a folder or archive with one entry for each student.")
  Path path = Path.of("");

  @Mixin GradingOptions grading = new GradingOptions();

  @Option(names = "--roster", paramLabel = "FILE", description = "The class list, as CSV or xlsx.")
  @Nullable Path rosterFile;

  @Option(
      names = "--name-pattern",
      paramLabel = "PATTERN",
      description =
          "How entries are named, if that is not recognised: '*_{id}_{name}', or a regular expression with those groups.")
  @Nullable String namePattern;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Workers at once. Default: one for each core, as far as memory allows.")
  @Nullable Integer jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Grade only part I of N, from 1, for `merge` to join.")
  @Nullable String shard;

  @Option(
      names = "--student",
      paramLabel = "KEY",
      description =
          "Grade only this student again; may be repeated. With --thorough it is an appeal, whose result stays.")
  List<String> students = new ArrayList<>();

  @Option(
      names = "--no-teams",
      description = "The work is individual, whatever teams the roster has.")
  boolean noTeams;

  @Override
  protected int run() throws IOException {
    if (jobs != null && jobs < 1) {
      throw new UsageException("cli.jobs", jobs);
    }
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    if (part.count() > 1 && (gradebookFile != null || feedback)) {
      throw new UsageException("gradebook.shard");
    }
    Rubric rubric = students.isEmpty() ? grading.adjust(rubric()) : rubric();
    List<String> ids =
        grading.assignments.stream()
            .map(id -> rubric.syllabus().isWritten(id) ? id : rubric.syllabus().byId(id).id())
            .distinct()
            .toList();
    Sandbox sandbox = sandbox();
    Optional<Roster> roster =
        rosterFile == null ? Optional.empty() : Optional.of(Roster.read(rosterFile));
    Optional<Gradebook> gradebook = gradebook(rubric);
    try (Download download = split(rubric);
        OutputFolder out = openFolder()) {
      Batch.Plan plan = plan(download, roster, gradebook, rubric, out, part);
      Batch batch = new Batch(rubric, ids, out, messages());
      out().line(messages().text(sandbox.layers()));
      GradedClass graded = grade(batch, plan, sandbox);
      out().line(messages().text(batch.effort()));
      int code = conclude(graded, gradebook, out);
      if (part.count() > 1) {
        out().line(messages().text("batch.part", part));
      } else if (code == Exit.OK
          && (plan.matches().stream().allMatch(it -> it.work().isEmpty())
              || graded.outcome().assignments().isEmpty())) {
        err().line("syncgrade: " + messages().text("batch.nothing", path));
        return Exit.FALLS_SHORT;
      }
      return code;
    }
  }

  @Override
  Sandbox sandbox() {
    return grading.sandbox();
  }

  @Override
  List<Path> submissions() {
    return List.of(path);
  }

  private Batch.Plan plan(
      Download download,
      Optional<Roster> roster,
      Optional<Gradebook> gradebook,
      Rubric rubric,
      OutputFolder out,
      Shard part)
      throws IOException {
    Optional<Roster> rows = gradebook.map(Gradebook::roster);
    ClassList list = new ClassList(noTeams ? roster.map(Roster::withoutTeams) : roster, rows);
    RosterMatcher.Result matched =
        RosterMatcher.match(
            list,
            download,
            SettledMatches.read(out.path()),
            Set.copyOf(rubric.syllabus().idsWithWritten()));
    List<Message> notes =
        Stream.concat(
                Stream.of(roster, rows)
                    .flatMap(Optional::stream)
                    .flatMap(it -> it.notes().stream()),
                matched.notes().stream())
            .distinct()
            .toList();
    return new Batch.Plan(
        matched.matches(),
        matched.ignored(),
        notes,
        part,
        Optional.ofNullable(overrides),
        gradebook,
        new Batch.Selection(students, grading.thorough));
  }

  private Download split(Rubric rubric) throws IOException {
    Set<Path> hidden = new HashSet<>();
    hidden.add(requireApart(Stream.concat(Stream.of(path), Stream.ofNullable(rosterFile))));
    for (Path table :
        Stream.of(rosterFile, gradebookFile, overrides, rubricFile)
            .filter(Objects::nonNull)
            .toList()) {
      hidden.add(table.toRealPath());
    }
    try {
      return Intake.split(
          path,
          new Intake.Options(
              Optional.ofNullable(namePattern), Set.copyOf(rubric.syllabus().ids()), hidden));
    } catch (Refusal refusal) {
      throw new UsageException(refusal.reason());
    }
  }

  private GradedClass grade(Batch batch, Batch.Plan plan, Sandbox sandbox) throws IOException {
    try (ProgressBar progress = progress(plan.positions().size())) {
      int workers = Math.min(jobs == null ? defaultJobs() : jobs, plan.positions().size());
      return batch.grade(plan, Math.max(1, workers), sandbox, progress::step);
    }
  }

  /** Leaves one worker's share of the memory to this process. */
  private static int defaultJobs() {
    // A JVM's heap is by default a quarter of its machine's or container's memory.
    long memory = 4 * Runtime.getRuntime().maxMemory();
    return (int) Math.min(Runtime.getRuntime().availableProcessors(), memory / WORKER_BYTES - 1);
  }

  /** Redraws one line on a terminal, and adds a line now and then to a log. */
  private ProgressBar progress(int students) {
    PrintWriter err = commandLine().getErr();
    boolean terminal = commandLine().getColorScheme().ansi().enabled();
    // The bar is drawn once more as it closes, and its times tick on while the count stands still.
    AtomicReference<String> logged = new AtomicReference<>("");
    Consumer<String> draw =
        bar -> {
          String count = bar.replaceFirst("(?s)\\(.*", "").strip();
          if (terminal || !(count.isEmpty() || count.equals(logged.getAndSet(count)))) {
            err.append(bar.strip()).append(terminal ? "\r" : "\n").flush();
          }
        };
    return new ProgressBarBuilder()
        .setInitialMax(students)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(terminal ? 200 : 10_000)
        .setConsumer(new DelegatingProgressBarConsumer(draw, Terminal.WIDTH - 1))
        .build();
  }
}
