/** The students of a class, and which hand-in is whose. */
@NullMarked
package org.syncgrade.app.roster;

import org.jspecify.annotations.NullMarked;
