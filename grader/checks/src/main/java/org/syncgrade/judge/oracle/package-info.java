/** Decides whether the calls and returns of an execution fit a specification. */
@NullMarked
package org.syncgrade.judge.oracle;

import org.jspecify.annotations.NullMarked;
