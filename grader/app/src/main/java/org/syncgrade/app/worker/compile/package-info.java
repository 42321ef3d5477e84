/** Finds the answer to an assignment among a student's sources, and compiles it. */
@NullMarked
package org.syncgrade.app.worker.compile;

import org.jspecify.annotations.NullMarked;
