package org.syncgrade.api;

import java.util.Optional;

/** An unbounded first-in, first-out channel, whose sender never waits. */
public interface Mailbox<T> extends Channel<T> {
  /** Returns the oldest message, or nothing if there is none, without waiting for one. */
  Optional<T> tryReceive() throws InterruptedException;
}
