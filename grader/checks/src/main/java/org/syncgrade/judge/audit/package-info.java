/** Judges {@code allowed-api}, and decides whether a solution may run at all. */
@NullMarked
package org.syncgrade.judge.audit;

import org.jspecify.annotations.NullMarked;
