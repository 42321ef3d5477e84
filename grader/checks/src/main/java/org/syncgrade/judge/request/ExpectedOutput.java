package org.syncgrade.judge.request;

/**
 * What the whole standard output of a program must be.
 *
 * @param isPattern whether the text is a regular expression
 */
public record ExpectedOutput(String text, boolean isPattern) {}
