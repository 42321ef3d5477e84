package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.api.Mailbox;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code MessageQueue}. A message goes to any one receiver. */
public final class MessageQueueModel<T> extends PlainObject implements Mailbox<T>, Stateful {
  private final List<@Nullable T> messages = new ArrayList<>();

  /** Creates an empty queue. */
  public MessageQueueModel() {}

  @Override
  public void send(@Nullable T message) {
    Action.run(EventKind.SEND, this, Access.UPDATE, thread -> messages.add(message));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // It returns what was sent, which may be null.
  public T receive() {
    return (T) ModelThread.current().await(new Receive());
  }

  @Override
  @SuppressWarnings("unchecked") // It returns what was sent.
  public Optional<T> tryReceive() {
    Object oldest =
        Action.ask(
            "tryReceive",
            this,
            Access.UPDATE,
            thread -> Optional.ofNullable(messages.isEmpty() ? null : messages.remove(0)));
    return oldest == null ? Optional.empty() : (Optional<T>) oldest;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(messages);
  }

  private final class Receive extends Operation {
    Receive() {
      super(MessageQueueModel.this, Access.UPDATE);
    }

    @Override
    public int ways(ModelThread thread) {
      return messages.isEmpty() ? 0 : 1;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      thread.answer(messages.remove(0));
      return null;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return EventKind.RECEIVE.of(names.apply(MessageQueueModel.this));
    }
  }
}
