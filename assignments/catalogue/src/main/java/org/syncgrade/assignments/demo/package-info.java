/** Checks for the lecture demonstrations that fit no assignment. */
@NullMarked
package org.syncgrade.assignments.demo;

import org.jspecify.annotations.NullMarked;
