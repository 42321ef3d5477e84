/** The commands. */
@NullMarked
package org.syncgrade.app.cli;

import org.jspecify.annotations.NullMarked;
