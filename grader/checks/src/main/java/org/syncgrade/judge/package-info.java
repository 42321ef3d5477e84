/** Runs the checks of an assignment on a compiled solution. */
@NullMarked
package org.syncgrade.judge;

import org.jspecify.annotations.NullMarked;
