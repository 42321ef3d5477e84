package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import org.syncgrade.engine.trace.Message;

/** Input that cannot be taken, with the cause. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;
  private final boolean pastLimit;

  private Refusal(Message reason, boolean pastLimit) {
    super(reason.toString());
    this.reason = reason;
    this.pastLimit = pastLimit;
  }

  /** Refuses something that cannot be read. */
  public static Refusal unreadable(String key, Object... args) {
    return new Refusal(Message.of(key, args), false);
  }

  /** Refuses a whole hand-in for its size. */
  public static Refusal pastLimit(String key, Object... args) {
    return new Refusal(Message.of(key, args), true);
  }

  /**
   * Blames a failed read on the file {@code name}.
   *
   * @throws IOException if the fault is this machine's instead
   */
  public static Refusal of(String name, Exception failure) throws IOException {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (Dictionaries.isPastLimit(cause)) {
        return Dictionaries.refusal(name);
      }
      if (cause instanceof Spool.Failure || cause instanceof ClosedChannelException) {
        throw (IOException) cause;
      }
    }
    return unreadable(
        failure instanceof AccessDeniedException ? "intake.denied" : "intake.damaged", name);
  }

  public Message reason() {
    return reason;
  }

  public boolean isPastLimit() {
    return pastLimit;
  }
}
