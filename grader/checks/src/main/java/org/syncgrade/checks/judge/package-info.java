/** Runs the checks of an assignment on a compiled solution. */
@NullMarked
package org.syncgrade.checks.judge;

import org.jspecify.annotations.NullMarked;
