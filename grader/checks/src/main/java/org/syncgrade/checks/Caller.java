package org.syncgrade.checks;

import java.util.List;
import java.util.Set;

/**
 * A thread and one of its calls, at some {@link Moment}.
 *
 * @param name the name of the thread's script
 * @param arrival orders the waiting and the returned calls by when they began
 * @param newcomer whether the call began after the rule was last asked
 * @param met the methods by which others were inside or waiting when it began, in a staged scenario
 * @param canGoOn whether the specification lets a waiting call return now
 * @param made the calls of this thread that have returned
 * @param priority the priority that the simulated machine now schedules it by
 */
public record Caller(
    String name,
    Call<?> call,
    int arrival,
    boolean newcomer,
    Set<String> met,
    boolean canGoOn,
    List<? extends Call<?>> made,
    int basePriority,
    int priority,
    boolean interruptsOff,
    boolean hasDisabledInterrupts) {}
