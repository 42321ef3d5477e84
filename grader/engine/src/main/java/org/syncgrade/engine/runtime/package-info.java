/** The deterministic scheduler, and the hooks by which rewritten code reaches it. */
@NullMarked
package org.syncgrade.engine.runtime;

import org.jspecify.annotations.NullMarked;
