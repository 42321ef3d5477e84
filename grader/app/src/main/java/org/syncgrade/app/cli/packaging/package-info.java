/** What carries the grader elsewhere: a student's project, and a platform's autograder. */
@NullMarked
package org.syncgrade.app.cli.packaging;

import org.jspecify.annotations.NullMarked;
