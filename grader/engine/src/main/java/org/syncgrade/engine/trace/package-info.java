/** What an execution did, as typed events, and as messages that a report can put into words. */
@NullMarked
package org.syncgrade.engine.trace;

import org.jspecify.annotations.NullMarked;
