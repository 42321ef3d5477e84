package org.syncgrade.judge.checker;

import org.syncgrade.judge.request.ExploreOptions;

/**
 * How far a search goes. Work is counted in steps and never in time.
 *
 * @param countingWork for a second graph that keeps counters, where the first has left one out
 * @param sampleTicks for how long a strategy picks the steps of a sample, or 0 for all of them.
 *     Such a run may be endless, so a fair scheduler takes it on from there.
 * @param schedules the most executions to run
 */
public record Limits(
    ExploreOptions.Method method,
    long graphWork,
    long countingWork,
    long samplingWork,
    int sampleTicks,
    long schedules) {
  boolean runsOn() {
    return sampleTicks > 0;
  }
}
