/** Searches the interleavings of a whole program with a {@code main}. */
@NullMarked
package org.syncgrade.checks.program;

import org.jspecify.annotations.NullMarked;
