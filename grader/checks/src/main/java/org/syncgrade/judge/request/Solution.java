package org.syncgrade.judge.request;

import org.syncgrade.engine.code.ClassSet;

/**
 * A compiled answer to one assignment.
 *
 * @param classes the student's classes, as the compiler wrote them with debug information
 * @param className the internal name of the one that implements the assignment's interface
 */
public record Solution(ClassSet classes, String className) {}
