/** Turns a student's classes into ones that yield, and that start afresh for each run. */
@NullMarked
package org.syncgrade.engine.instrument;

import org.jspecify.annotations.NullMarked;
