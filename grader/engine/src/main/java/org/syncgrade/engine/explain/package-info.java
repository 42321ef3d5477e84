/** Turns a replayed execution into an interleaving in the student's own names. */
@NullMarked
package org.syncgrade.engine.explain;

import org.jspecify.annotations.NullMarked;
