/** Finds the code that a program can reach, and what that code uses from outside the program. */
@NullMarked
package org.syncgrade.engine.audit;

import org.jspecify.annotations.NullMarked;
