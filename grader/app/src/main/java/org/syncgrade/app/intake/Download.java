package org.syncgrade.app.intake;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A class's work, split by student. No source is read until its entry is asked for it. */
public interface Download extends Closeable {
  /** Returns one entry for each student, in the same order on every machine. */
  List<Entry> entries();

  /** One student's part of a download. */
  interface Entry {
    /** Returns whose it is. */
    Sender sender();

    /**
     * Reads the work. Several entries may be read at once.
     *
     * @throws IOException if this machine fails; a fault of the hand-in is its refusal instead
     */
    HandIn read() throws IOException;
  }
}
