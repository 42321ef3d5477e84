/** Reads text and file names whose encoding nobody declared. */
@NullMarked
package org.syncgrade.app.intake.encoding;

import org.jspecify.annotations.NullMarked;
