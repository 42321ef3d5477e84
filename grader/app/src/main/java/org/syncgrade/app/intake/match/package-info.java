/**
 * Decides whose each hand-in is, by one rule: all the evidence must point at one student or one
 * team, and none may contradict it. {@link org.syncgrade.app.intake.match.Evidence} is that rule.
 */
@NullMarked
package org.syncgrade.app.intake.match;

import org.jspecify.annotations.NullMarked;
