/** Replays a suspected fault before it is charged, and explains it. */
@NullMarked
package org.syncgrade.checks.evidence;

import org.jspecify.annotations.NullMarked;
