/** A result in the formats of CI systems and autograding platforms. */
@NullMarked
package org.syncgrade.app.report.ci;

import org.jspecify.annotations.NullMarked;
