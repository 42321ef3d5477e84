/** The interfaces that students implement, and the classes that the course supplies. */
@NullMarked
package org.syncgrade.api;

import org.jspecify.annotations.NullMarked;
