/** Models of the JDK's and the course's primitives, as loose as their documentation allows. */
@NullMarked
package org.syncgrade.engine.model;

import org.jspecify.annotations.NullMarked;
