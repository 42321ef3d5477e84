package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Obstacle;

/** What a program wanted and was not given: more input, or a file. Neither is its fault. */
final class Shortages {
  private final LearntFacts facts;
  private boolean input;
  private @Nullable String file;
  private @Nullable String sought;
  private boolean failedWithoutFile;

  Shortages(LearntFacts facts) {
    this.facts = facts;
  }

  /** Takes what a run lacks by now. */
  void note(boolean lacksInput, @Nullable String missingFile) {
    input |= lacksInput;
    file = file == null ? missingFile : file;
  }

  /** Takes a file that a run has only asked after, and may have ended for want of. */
  void noteSought(@Nullable String name) {
    sought = sought == null ? name : sought;
  }

  /** Notes that a run went wrong, perhaps only because a file was missing. */
  void excuse() {
    failedWithoutFile = true;
  }

  /** Tells whether the program lacked anything. */
  boolean any() {
    return input || missing() != null;
  }

  /**
   * Returns why the search decides nothing, or null.
   *
   * @param cutShort whether the program never got as far as starting its threads
   */
  @Nullable Obstacle obstacle(boolean cutShort) {
    String name = missing() == null && cutShort && !input ? sought : missing();
    if (name != null && (failedWithoutFile || cutShort)) {
      return new Obstacle(Message.of("program.obstacle.no-file", name), List.of());
    }
    return input && cutShort
        ? new Obstacle(Message.of("program.obstacle.no-input"), List.of())
        : null;
  }

  List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    String name = missing();
    if (name != null) {
      notes.add(Message.of("program.note.no-file", name));
    }
    if (input) {
      notes.add(Message.of("program.note.no-input"));
    }
    return notes;
  }

  private @Nullable String missing() {
    return facts.has(LearntFacts.Trait.MAKES_WHAT_IT_MISSED) ? null : file;
  }
}
