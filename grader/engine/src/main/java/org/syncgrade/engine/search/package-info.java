/** Strategies that choose schedules, and the graph of states that a search leaves. */
@NullMarked
package org.syncgrade.engine.search;

import org.jspecify.annotations.NullMarked;
