package org.syncgrade.app.scoring.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.syncgrade.app.course.custom.AssignmentFolder;
import org.syncgrade.app.course.custom.Libraries;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.Packed;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.course.rubric.Folders;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Ending;
import org.syncgrade.app.worker.Job;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.app.worker.WorkerPool;
import org.syncgrade.engine.trace.Message;

/**
 * Has workers build the folders that a rubric names, each once for as long as it is the same. An
 * assignment that is packed into the running jar comes first, so nothing on disk can replace it.
 */
public final class FolderBuilder implements Folders {
  private static final Duration LIMIT = Duration.ofSeconds(20);

  private final Supplier<Sandbox> sandbox;
  private final List<Path> submissions;
  private final Map<Job.Build, Reply> known = new HashMap<>();

  /** Creates a builder that refuses any folder within one of {@code submissions}. */
  public FolderBuilder(Supplier<Sandbox> sandbox, List<Path> submissions) {
    this.sandbox = sandbox;
    this.submissions = submissions;
  }

  @Override
  public Optional<OwnAssignment> open(String id, Path folder) throws IOException {
    Optional<OwnAssignment> packed = Packed.find(id);
    if (packed.isPresent() || !Files.isDirectory(folder)) {
      return packed;
    }
    for (Path submission : submissions) {
      if (folder.toRealPath().startsWith(submission.toRealPath())
          || folder
              .toAbsolutePath()
              .normalize()
              .startsWith(submission.toAbsolutePath().normalize())) {
        throw new UsageException(
            "own.in-submission",
            id,
            folder.toAbsolutePath(),
            submission.toAbsolutePath().normalize());
      }
    }
    AssignmentFolder contents = AssignmentFolder.read(id, folder);
    Libraries jars = Libraries.in(List.of(folder.resolve(Libraries.FOLDER)));
    Toolchain toolchain =
        new Toolchain(null, jars.classesFor(contents.sources(AssignmentFolder.STARTER)));
    Reply reply = known.computeIfAbsent(new Job.Build(contents, toolchain), this::build);
    if (reply instanceof Reply.Broken broken) {
      throw mistake(broken, folder);
    }
    return Optional.of(((Reply.Built) reply).assignment());
  }

  /** Returns the error for broken checks, with a place that an editor can open. */
  static UsageException mistake(Reply.Broken broken, Path folder) {
    List<String> args = new ArrayList<>(broken.why().args());
    args.set(0, (folder.toString().isEmpty() ? "" : folder + "/") + args.get(0));
    return new UsageException(new Message(broken.why().key(), args));
  }

  private Reply build(Job.Build job) {
    Grader.requireCompiler();
    List<Reply> replies = new ArrayList<>();
    Ending ending;
    try (WorkerPool pool = new WorkerPool(1, LIMIT, sandbox.get())) {
      ending = pool.run(job, replies::add);
    }
    if (ending instanceof Ending.Expired) {
      return new Reply.Broken(
          job.folder().id(), Message.of("own.endless", AssignmentFolder.CHECKS, LIMIT.toSeconds()));
    }
    return replies.stream()
        .filter(reply -> reply instanceof Reply.Built || reply instanceof Reply.Broken)
        .findFirst()
        .orElseThrow(() -> new GraderException(Tally.reason(ending)));
  }
}
