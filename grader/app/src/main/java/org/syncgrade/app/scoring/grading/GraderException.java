package org.syncgrade.app.scoring.grading;

import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** The grader cannot do its work. The command line shows the reason and exits 3. */
public final class GraderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  /** Creates the exception for a reason that names the cause. */
  public GraderException(Message reason) {
    super(Messages.in(Language.EN).text(reason));
    this.reason = reason;
  }

  /** Returns what went wrong, to be shown in the user's language. */
  public Message reason() {
    return reason;
  }
}
