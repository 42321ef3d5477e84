package org.syncgrade.engine.trace;

import java.util.List;

/**
 * What one thread holds and awaits.
 *
 * @param holds the locks and semaphores that it has taken, by the student's names for them
 * @param awaits what it is blocked on, or empty
 */
public record ThreadState(String thread, List<String> holds, String awaits) {}
