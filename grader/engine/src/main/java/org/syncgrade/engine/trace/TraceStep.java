package org.syncgrade.engine.trace;

import java.util.List;
import java.util.Map;

/**
 * One line of an interleaving.
 *
 * @param thread the name of the thread's column
 * @param file the source file as the class file names it, or empty for a step of the checks
 * @param line the line in that file, or 0
 * @param what what happened, with the student's names and values
 * @param values the shared variables that this step read or changed, with their values after it
 * @param threads the state of every thread after this step, in the order of the columns
 */
public record TraceStep(
    String thread,
    String file,
    int line,
    Message what,
    Map<String, String> values,
    List<ThreadState> threads) {}
