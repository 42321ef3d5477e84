/** Turns what students and learning platforms deliver into decoded Java sources. */
@NullMarked
package org.syncgrade.app.intake;

import org.jspecify.annotations.NullMarked;
