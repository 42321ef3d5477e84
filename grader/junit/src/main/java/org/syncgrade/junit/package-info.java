/** JUnit 5 support for the project that {@code syncgrade init} writes. */
@NullMarked
package org.syncgrade.junit;

import org.jspecify.annotations.NullMarked;
