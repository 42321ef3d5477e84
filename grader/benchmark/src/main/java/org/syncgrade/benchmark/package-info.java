/** Times syncgrade beside Lincheck. No test runs it, and no release holds it. */
@NullMarked
package org.syncgrade.benchmark;

import org.jspecify.annotations.NullMarked;
