/** Independent witnesses beside the engine: Lincheck's model checker, and real threads. */
@NullMarked
package org.syncgrade.checks.crosscheck;

import org.jspecify.annotations.NullMarked;
