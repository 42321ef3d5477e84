package org.syncgrade.engine.runtime;

/**
 * How far the engine has got, as another thread sees it. Taking it costs a step nothing.
 *
 * @param execution tells one execution from the next
 * @param steps those of a constructor too, which are counted only as work
 */
public record Heartbeat(int execution, int returns, long steps) {
  private static final int WORK_PER_STEP = 512;

  /** Takes the pulse now. */
  public static Heartbeat read() {
    ModelThread running = Hooks.current;
    if (running == null) {
      return new Heartbeat(0, 0, 0);
    }
    Execution now = running.execution();
    return new Heartbeat(
        System.identityHashCode(now), now.returns(), now.steps() + now.work() / WORK_PER_STEP);
  }

  /**
   * Tells whether, since then, no call has returned and fewer than {@code few} steps were taken.
   */
  public boolean crawlsSince(Heartbeat earlier, int few) {
    return execution == earlier.execution
        && returns == earlier.returns
        && steps - earlier.steps < few;
  }
}
