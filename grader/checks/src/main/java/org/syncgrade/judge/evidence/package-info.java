/** Replays a suspected fault before it is charged, and explains it. */
@NullMarked
package org.syncgrade.judge.evidence;

import org.jspecify.annotations.NullMarked;
