package org.syncgrade.app.cli.verify;

/**
 * A right solution with one small change.
 *
 * @param name the member and the change, such as {@code put: drop notifyAll()}. It has no line
 *     number, so that it outlives edits elsewhere in the file
 * @param text the whole changed source
 */
record Mutant(String name, String text) {}
