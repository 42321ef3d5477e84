/** Adds what people decide to what the grader found: the marking sheet, and single criteria. */
@NullMarked
package org.syncgrade.app.scoring.marking;

import org.jspecify.annotations.NullMarked;
