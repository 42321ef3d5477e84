/**
 * Stands for the JDK's classes of files, under the same names, on the disk in memory. No class here
 * makes a real file or path. None yields either: the step comes before the call, as it does for the
 * JDK's own objects.
 */
@NullMarked
package org.syncgrade.engine.files;

import org.jspecify.annotations.NullMarked;
