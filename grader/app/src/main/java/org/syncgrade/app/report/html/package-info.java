/** The reports that are read in a browser. Each is one file that works offline. */
@NullMarked
package org.syncgrade.app.report.html;

import org.jspecify.annotations.NullMarked;
