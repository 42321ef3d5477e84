/** What grading found, and the file that it is kept in. */
@NullMarked
package org.syncgrade.app.result;

import org.jspecify.annotations.NullMarked;
