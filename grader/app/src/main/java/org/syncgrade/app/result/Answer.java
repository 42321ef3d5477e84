package org.syncgrade.app.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * What was judged, in enough detail to judge it again from the result file alone.
 *
 * @param className the internal name of the class that implements the assignment's interface
 * @param sources its file, and the files that it needs
 * @param folderHash for a course's own assignment, the SHA-256 of its folder
 * @param program for a whole program, how it was run; its class is then the one with {@code main}
 * @param java the language level that the rubric fixed
 * @param libraryHash the SHA-256 of the classes from the course's jars that it was compiled with
 */
public record Answer(
    String className,
    List<SourceFile> sources,
    JudgeOptions options,
    @Nullable String folderHash,
    @Nullable ExploreOptions program,
    @Nullable Integer java,
    @Nullable String libraryHash) {
  /** Describes an answer that was compiled at any level, and with no jars. */
  public Answer(
      String className,
      List<SourceFile> sources,
      JudgeOptions options,
      @Nullable String folderHash,
      @Nullable ExploreOptions program) {
    this(className, sources, options, folderHash, program, null, null);
  }

  /** Describes the answer to a built-in assignment. */
  public Answer(String className, List<SourceFile> sources, JudgeOptions options) {
    this(className, sources, options, null, null);
  }

  /** Finds the source that a step of a trace names as its file. */
  public Optional<SourceFile> source(String file) {
    return sources.stream().filter(source -> source.fileName().equals(file)).findFirst();
  }

  /** Returns the source line of a step, or an empty text if it has none. */
  public String code(TraceStep step) {
    return source(step.file())
        .filter(source -> step.line() > 0)
        .flatMap(source -> source.text().lines().skip(step.line() - 1L).findFirst())
        .orElse("");
  }
}
