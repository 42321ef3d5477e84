/**
 * The API that the checks of an assignment are written in.
 *
 * <p>A {@link org.syncgrade.checks.Catalogue} returns an {@link org.syncgrade.checks.Assignment},
 * which has {@link org.syncgrade.checks.Scenario}s. In each, a few threads follow {@link
 * org.syncgrade.checks.Script}s of {@link org.syncgrade.checks.Call}s, and a {@link
 * org.syncgrade.checks.Behaviour} says what those calls do when they happen one at a time. The
 * grader tries the interleavings. {@code docs/authoring.md} goes through an example.
 */
@NullMarked
package org.syncgrade.checks;

import org.jspecify.annotations.NullMarked;
