/** Packs the students' feedback in the form in which Moodle and Canvas take it back. */
@NullMarked
package org.syncgrade.app.report.feedback;

import org.jspecify.annotations.NullMarked;
