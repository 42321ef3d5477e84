/** Independent witnesses beside the engine: Lincheck's model checker, and real threads. */
@NullMarked
package org.syncgrade.judge.crosscheck;

import org.jspecify.annotations.NullMarked;
