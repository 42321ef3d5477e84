/** Decides whether the calls and returns of an execution fit a specification. */
@NullMarked
package org.syncgrade.checks.oracle;

import org.jspecify.annotations.NullMarked;
