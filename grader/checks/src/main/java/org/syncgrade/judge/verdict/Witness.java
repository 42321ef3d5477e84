package org.syncgrade.judge.verdict;

/**
 * All that is needed to run a counterexample again on the same classes.
 *
 * @param scenario the scenario's kind and name
 * @param schedule the scheduler's choices, in a short text that starts with its format's version
 */
public record Witness(String scenario, String schedule) {}
