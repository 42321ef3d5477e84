package org.syncgrade.app.intake;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.DataFiles;

/**
 * One student's work.
 *
 * @param sources every Java source in it, ordered by path; none if it is refused
 * @param refusal why it cannot be graded: it is past a limit, or unreadable
 * @param notes what was passed over and may matter, such as a link or a damaged archive
 * @param files what else it holds that a program may read
 */
public record HandIn(
    Sender sender,
    List<SourceFile> sources,
    Optional<Message> refusal,
    List<Message> notes,
    DataFiles files) {
  /** Describes work without data files. */
  public HandIn(
      Sender sender, List<SourceFile> sources, Optional<Message> refusal, List<Message> notes) {
    this(sender, sources, refusal, notes, DataFiles.NONE);
  }
}
