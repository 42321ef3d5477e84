/** What carries the grader elsewhere: a student's project, and a platform's autograder. */
@NullMarked
package org.syncgrade.app.packaging;

import org.jspecify.annotations.NullMarked;
