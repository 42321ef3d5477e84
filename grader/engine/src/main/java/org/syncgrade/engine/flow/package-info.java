/** Data flow: which values can decide what a program does, and what its loops wait for. */
@NullMarked
package org.syncgrade.engine.flow;

import org.jspecify.annotations.NullMarked;
