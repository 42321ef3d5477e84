/** Turns results into grades: lateness, the instructor's overrides, and the tables to upload. */
@NullMarked
package org.syncgrade.app.scoring.gradebook;

import org.jspecify.annotations.NullMarked;
