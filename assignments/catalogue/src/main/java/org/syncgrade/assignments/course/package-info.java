/** The assignments of the course. Those that share an interface share their checks. */
@NullMarked
package org.syncgrade.assignments.course;

import org.jspecify.annotations.NullMarked;
