/** The students of a class, and which hand-in is whose. */
@NullMarked
package org.syncgrade.app.intake.roster;

import org.jspecify.annotations.NullMarked;
