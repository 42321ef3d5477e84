/** The JVMs in which student code is compiled and run, and the parent's end of them. */
@NullMarked
package org.syncgrade.app.worker;

import org.jspecify.annotations.NullMarked;
