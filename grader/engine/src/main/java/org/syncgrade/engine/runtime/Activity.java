package org.syncgrade.engine.runtime;

/**
 * What a thread of a whole program does in each lap of a loop that is endless on purpose. It tells
 * work from waiting.
 */
public final class Activity {
  /** How often it has written shared data, other than by trying for a spin lock. */
  int updates;

  /** How often it has taken a lock or a permit. */
  int acquisitions;

  private int locks;
  private boolean changed;
  private boolean hasNews;
  private boolean printed;
  private boolean looked;
  private boolean slept;
  private int idleLaps;
  private boolean endless;
  private int printingLaps;

  Activity() {}

  /** Notes that it took a lock. */
  public void locked() {
    locks++;
    acquisitions++;
  }

  /** Notes that it took a permit. */
  public void tookPermit() {
    acquisitions++;
    changed();
  }

  /** Notes that it changed something other than a lock or a local variable. */
  public void changed() {
    changed = true;
    hasNews = true;
  }

  /** Tells whether it has changed anything since this was last asked. */
  public boolean takeNews() {
    boolean had = hasNews;
    hasNews = false;
    return had;
  }

  /** Notes that it printed. */
  public void printed() {
    printed = true;
  }

  /** Notes that it slept. */
  public void slept() {
    slept = true;
  }

  /** Returns how many laps it has gone in which it neither worked nor waited for anything. */
  public int idleLaps() {
    return idleLaps;
  }

  /** Returns how many of its laps have printed something. */
  public int printingLaps() {
    return printingLaps;
  }

  /** Notes that it is repeating some work for ever. */
  public void repeated() {
    endless = true;
  }

  /** Tells whether it has gone round a loop that is endless on purpose. */
  public boolean isEndless() {
    return endless;
  }

  void looked() {
    looked = true;
  }

  /**
   * Ends a lap, and tells whether it got work done.
   *
   * @param hasCondition whether the loop looks as if it could end
   * @param locksForCondition how many locks it takes only to find that out
   */
  boolean endLap(boolean hasCondition, int locksForCondition) {
    boolean worked = changed || locks > locksForCondition;
    boolean idled = !worked && (printed || (!hasCondition && (slept || !looked)));
    idleLaps += idled ? 1 : 0;
    printingLaps += printed ? 1 : 0;
    endless |= worked || idled;
    locks = 0;
    changed = false;
    printed = false;
    looked = false;
    slept = false;
    return worked;
  }
}
