/** Reads {@code rubric.yml}, and works out the terms of each assignment. */
@NullMarked
package org.syncgrade.app.course.rubric;

import org.jspecify.annotations.NullMarked;
