/** Searches the interleavings of a whole program with a {@code main}. */
@NullMarked
package org.syncgrade.judge.program;

import org.jspecify.annotations.NullMarked;
