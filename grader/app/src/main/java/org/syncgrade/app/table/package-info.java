/** Reads and writes tables as spreadsheets do. */
@NullMarked
package org.syncgrade.app.table;

import org.jspecify.annotations.NullMarked;
