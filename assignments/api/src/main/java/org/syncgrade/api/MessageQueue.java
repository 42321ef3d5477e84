package org.syncgrade.api;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** An unbounded first-in, first-out mailbox. {@code null} is a valid message. */
public final class MessageQueue<T> implements Mailbox<T> {
  private final BlockingQueue<Optional<T>> messages = new LinkedBlockingQueue<>();

  /** Creates an empty queue. */
  public MessageQueue() {}

  @Override
  public void send(@Nullable T message) throws InterruptedException {
    messages.put(Optional.ofNullable(message));
  }

  @Override
  @SuppressWarnings("NullAway") // It returns null only to a program that sent null.
  public T receive() throws InterruptedException {
    return messages.take().orElse(null);
  }

  /** Removes the oldest message, if any. An {@code Optional} shows a null message as empty. */
  @Override
  public Optional<T> tryReceive() throws InterruptedException {
    Optional<T> oldest = messages.poll();
    return oldest == null ? Optional.empty() : oldest;
  }
}
