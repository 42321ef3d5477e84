/** Reads and writes tables as spreadsheets do. */
@NullMarked
package org.syncgrade.app.intake.table;

import org.jspecify.annotations.NullMarked;
