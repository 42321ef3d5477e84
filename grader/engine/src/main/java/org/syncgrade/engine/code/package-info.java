/** Compiled classes as data. */
@NullMarked
package org.syncgrade.engine.code;

import org.jspecify.annotations.NullMarked;
