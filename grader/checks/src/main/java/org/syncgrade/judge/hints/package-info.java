/** Reads from the events of an interleaving which idea the student may have missed. */
@NullMarked
package org.syncgrade.judge.hints;

import org.jspecify.annotations.NullMarked;
