package org.syncgrade.app.intake;

import java.util.Optional;

/**
 * Whose work a hand-in is, as far as the download tells.
 *
 * @param entry the name of the file or folder in the download, less a file's extension
 * @param id the student number, user name or platform's number
 * @param platformNumber whether {@code id} is the platform's own, which few rosters list
 */
public record Sender(
    String entry,
    Optional<String> id,
    boolean platformNumber,
    Optional<String> name,
    Optional<String> email,
    Timing timing) {
  /** Returns a sender who is known only by an entry's name. */
  public static Sender of(String entry) {
    return of(entry, "", "");
  }

  /** Returns a sender with no time. A blank {@code id} or {@code name} is unknown. */
  public static Sender of(String entry, String id, String name) {
    return new Sender(entry, given(id), false, given(name), Optional.empty(), Timing.UNKNOWN);
  }

  /** Returns the student's id, else the entry's name. */
  public String key() {
    return id.orElse(entry);
  }

  Sender numberedByPlatform() {
    return new Sender(entry, id, true, name, email, timing);
  }

  Sender withEmail(String address) {
    return new Sender(entry, id, platformNumber, name, given(address), timing);
  }

  Sender at(Timing when) {
    return new Sender(entry, id, platformNumber, name, email, when);
  }

  private static Optional<String> given(String text) {
    return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
  }
}
