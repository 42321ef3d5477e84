/** What a student is given for an assignment: its handout and its starter. */
@NullMarked
package org.syncgrade.app.course.handout;

import org.jspecify.annotations.NullMarked;
