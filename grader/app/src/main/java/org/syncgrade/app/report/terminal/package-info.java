/** Results as text for a terminal or a log. */
@NullMarked
package org.syncgrade.app.report.terminal;

import org.jspecify.annotations.NullMarked;
