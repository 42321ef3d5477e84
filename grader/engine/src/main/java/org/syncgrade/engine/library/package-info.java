/**
 * The parts of {@code java.util.concurrent} that whole programs get, under the same names. They are
 * rewritten with the program, and yield only at their {@code Steps}. Their lambdas are not
 * rewritten, since the scheduler calls them, and so may call no method that is.
 */
@NullMarked
package org.syncgrade.engine.library;

import org.jspecify.annotations.NullMarked;
