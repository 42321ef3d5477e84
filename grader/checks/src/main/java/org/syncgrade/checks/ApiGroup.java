package org.syncgrade.checks;

import java.util.Locale;

/** A kind of synchronization that an assignment may allow. */
public enum ApiGroup {
  /** The plain reads and writes of the atomic classes. */
  LOADS,
  /** Loads, and {@code getAndSet}. */
  SWAP,
  /** Loads, and the {@code compareAndSet} and {@code compareAndExchange} family. */
  CAS,
  /** All of {@code java.util.concurrent.atomic}. */
  ATOMICS,
  /** {@code LockSupport} and {@code ConcurrentLinkedQueue}. */
  PARK,
  /** {@code synchronized} with {@code wait} and {@code notify}, and locks with conditions. */
  MONITOR,
  /** {@code java.util.concurrent.Semaphore}. */
  SEMAPHORES,
  /** The supplied {@code BinarySemaphore}. */
  BINARY_SEMAPHORE,
  /** The supplied {@code MessageQueue}. */
  MESSAGE_QUEUE,
  /** The simulated machine's {@code Cpu}. */
  CPU,
  /** The simulated machine's {@code Task}. */
  TASK;

  /** Returns the name in rubrics, such as {@code binary-semaphore}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
