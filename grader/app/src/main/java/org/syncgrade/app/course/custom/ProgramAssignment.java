package org.syncgrade.app.course.custom;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.ExpectedOutput;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * An assignment whose answer is a whole program, scored on what exploring it finds.
 *
 * @param main the class to run, or empty if it is to be found
 * @param input the text on standard input
 * @param output what it must print, if that is judged
 * @param files the course's data files, whose {@code folder} is where they lie beside the rubric
 */
public record ProgramAssignment(
    String id,
    String main,
    List<String> arguments,
    String input,
    @Nullable ExpectedOutput output,
    DataFiles files) {

  /** Declares one for which the course gives no files. */
  public ProgramAssignment(
      String id,
      String main,
      List<String> arguments,
      String input,
      @Nullable ExpectedOutput output) {
    this(id, main, arguments, input, output, DataFiles.NONE);
  }

  /** Returns its id and criteria in the form that a rubric scores. It has no scenarios. */
  public Assignment<?> outline() {
    Set<Criterion> criteria = EnumSet.of(Criterion.BASICS);
    criteria.addAll(ExploreOptions.ALL_KINDS);
    if (output != null) {
      criteria.add(Criterion.OUTPUT);
    }
    return new Assignment<Object>(id, Object.class, List.of(), Set.of(), criteria, List::of);
  }

  /** Returns the name of the class that a starter has, and that is taken before any other. */
  public String mainClass() {
    return main.isEmpty() ? outline().starterClass() : main;
  }

  /** Returns the search that decides the criteria of {@code judged}. */
  public ExploreOptions options(JudgeOptions judged) {
    Set<Criterion> kinds = EnumSet.copyOf(outline().criteria());
    kinds.retainAll(judged.criteria());
    return new ExploreOptions(
        kinds,
        ExploreOptions.Method.MIXED,
        0,
        judged.seed(),
        judged.budget(),
        arguments,
        input,
        output);
  }
}
