/** The one table of what the JDK's classes are and do, and what reads their objects by it. */
@NullMarked
package org.syncgrade.engine.jdk;

import org.jspecify.annotations.NullMarked;
