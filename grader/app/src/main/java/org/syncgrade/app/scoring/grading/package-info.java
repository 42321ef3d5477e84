/** From sources to a scored result: the one path that every command grades by. */
@NullMarked
package org.syncgrade.app.scoring.grading;

import org.jspecify.annotations.NullMarked;
