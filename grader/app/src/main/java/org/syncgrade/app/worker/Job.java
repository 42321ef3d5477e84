package org.syncgrade.app.worker;

import java.util.List;
import java.util.Set;
import org.syncgrade.app.course.custom.AssignmentFolder;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Witness;

/** What the parent asks of a worker. A worker is given sources, never paths or points. */
public sealed interface Job {
  /** Which assignments do these sources answer? Brings {@link Reply.Located}. */
  record Find(List<SourceFile> sources, String place, Custom custom) implements Job {
    /** Asks among the installed assignments alone. */
    public Find(List<SourceFile> sources, String place) {
      this(sources, place, Custom.NONE);
    }
  }

  /** Brings {@link Reply.Unanswered}, or {@link Reply.Compiled} and each {@link Reply.Judged}. */
  record Grade(
      List<SourceFile> sources,
      String assignment,
      List<String> assigned,
      JudgeOptions options,
      Custom custom,
      Toolchain toolchain,
      DataFiles files)
      implements Job {
    /** Grades for an installed assignment. */
    public Grade(
        List<SourceFile> sources, String assignment, List<String> assigned, JudgeOptions options) {
      this(sources, assignment, assigned, options, Custom.NONE, Toolchain.PLAIN, DataFiles.NONE);
    }
  }

  /** Does the first half of {@code grade}: brings {@link Reply.Compiled}, if there is an answer. */
  record Compile(Grade grade) implements Job {}

  /** Does {@code grade}, but only until one of the criteria of its options fails. */
  record FindFault(Grade grade) implements Job {}

  /** Brings a {@link Reply.Judged} if the counterexample fails again. */
  record Replay(
      String assignment,
      Answer answer,
      Criterion criterion,
      Witness witness,
      Custom custom,
      Toolchain toolchain)
      implements Job {}

  /** Searches a stored answer under its own options, until each of these criteria is judged. */
  record Rejudge(
      String assignment, Answer answer, Set<Criterion> criteria, Custom custom, Toolchain toolchain)
      implements Job {}

  /**
   * Brings {@link Reply.Unanswered}, or {@link Reply.Compiled} and {@link Reply.Explored}.
   *
   * @param main the class to run, or empty for the only one
   */
  record Explore(List<SourceFile> sources, String main, ExploreOptions options, Toolchain toolchain)
      implements Job {}

  /** Brings {@link Reply.Built} or {@link Reply.Broken}, and leaves the worker spent. */
  record Build(AssignmentFolder folder, Toolchain toolchain) implements Job {}
}
