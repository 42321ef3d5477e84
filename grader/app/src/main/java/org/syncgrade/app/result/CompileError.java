package org.syncgrade.app.result;

/**
 * One error of the compiler.
 *
 * @param file the path in the hand-in, or empty
 * @param line the line from 1, or 0
 * @param column the position in {@code code} from 1, or 0
 * @param text the compiler's message, in English
 * @param code the source line
 */
public record CompileError(String file, int line, int column, String text, String code) {}
