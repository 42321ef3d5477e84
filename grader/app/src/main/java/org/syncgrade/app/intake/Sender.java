package org.syncgrade.app.intake;

import java.util.Optional;

/**
 * Whose work a hand-in is, as far as the download tells.
 *
 * @param entry the name of the file or folder in the download
 * @param id the student number, user name or platform's number
 */
public record Sender(
    String entry,
    Optional<String> id,
    Optional<String> name,
    Optional<String> email,
    Timing timing) {
  static Sender of(String entry) {
    return new Sender(entry, Optional.empty(), Optional.empty(), Optional.empty(), Timing.UNKNOWN);
  }

  /** Returns the student's id, else the entry's name. */
  public String key() {
    return id.orElse(entry);
  }
}
