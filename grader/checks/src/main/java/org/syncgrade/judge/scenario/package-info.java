/** Runs the scripts of a scenario on one controlled execution, and watches for faults. */
@NullMarked
package org.syncgrade.judge.scenario;

import org.jspecify.annotations.NullMarked;
