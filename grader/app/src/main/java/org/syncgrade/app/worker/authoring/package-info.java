/** Compiles, inspects and loads the checks of a course's own assignments. Only workers use it. */
@NullMarked
package org.syncgrade.app.worker.authoring;

import org.jspecify.annotations.NullMarked;
