package org.syncgrade.engine.runtime;

/**
 * The world that an execution runs in.
 *
 * @param cpus how many CPUs the simulated machine has, or 0 for ordinary Java threads
 * @param seed the source of the random numbers that the program draws
 */
public record Semantics(boolean fifoSemaphores, boolean spuriousWakeups, int cpus, long seed) {
  /** Returns the same world with other random numbers. */
  public Semantics withSeed(long otherSeed) {
    return new Semantics(fifoSemaphores, spuriousWakeups, cpus, otherSeed);
  }
}
