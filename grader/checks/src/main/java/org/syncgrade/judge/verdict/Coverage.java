package org.syncgrade.judge.verdict;

/**
 * How far one scenario was searched.
 *
 * @param finished whether every interleaving was covered; otherwise they were sampled
 */
public record Coverage(String scenario, long schedules, boolean finished) {}
