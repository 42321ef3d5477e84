/** The API that the checks of an assignment are written in. */
@NullMarked
package org.syncgrade.checks;

import org.jspecify.annotations.NullMarked;
