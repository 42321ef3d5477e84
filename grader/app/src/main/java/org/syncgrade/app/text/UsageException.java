package org.syncgrade.app.text;

import org.syncgrade.engine.trace.Message;

/** A wrong call, rubric, roster or result file. The command line shows the reason and exits 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  /** Creates the exception for a reason that names the cause. */
  public UsageException(Message reason) {
    super(Messages.in(Language.EN).text(reason));
    this.reason = reason;
  }

  /** Creates the exception for the message with this key and arguments. */
  public UsageException(String key, Object... args) {
    this(Message.of(key, args));
  }

  /** Returns what is wrong, to be shown in the user's language. */
  public Message reason() {
    return reason;
  }
}
