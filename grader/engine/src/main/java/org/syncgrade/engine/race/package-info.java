/** Finds data races, by Java's happens-before. */
@NullMarked
package org.syncgrade.engine.race;

import org.jspecify.annotations.NullMarked;
