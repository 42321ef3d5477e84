package org.syncgrade.app.intake;

import java.util.Optional;

/**
 * Whose work a hand-in is, as far as the download tells.
 *
 * @param entry the name of the file or folder in the download, less a file's extension
 * @param id the student number, user name or platform's number
 * @param name that of a student or a team
 * @param returnName the path under which the platform takes feedback back, or empty
 */
public record Sender(
    String entry,
    Platform platform,
    Optional<String> id,
    Optional<String> name,
    Optional<String> email,
    Timing timing,
    String returnName) {
  /** Returns a sender who is known only by an entry's name. */
  public static Sender of(String entry) {
    return of(entry, Platform.NONE, "", "");
  }

  /** Returns a sender with no time. A blank {@code id} or {@code name} is unknown. */
  public static Sender of(String entry, Platform platform, String id, String name) {
    return new Sender(
        entry, platform, given(id), given(name), Optional.empty(), Timing.UNKNOWN, "");
  }

  /** Returns the student's id, else the entry's name. */
  public String key() {
    return id.orElse(entry);
  }

  /** Returns what the instructor's files call the hand-in. A newer download calls it the same. */
  public String label() {
    return switch (platform) {
      case CANVAS, BRIGHTSPACE -> name.map(it -> it + "_").orElse("") + key();
      case GRADESCOPE -> name.map(it -> it + " ").orElse("") + "(" + key() + ")";
      case MOODLE, BLACKBOARD, PATTERN, NONE -> entry;
    };
  }

  /** Returns the same sender with this time of handing in. */
  public Sender at(Timing when) {
    return new Sender(entry, platform, id, name, email, when, returnName);
  }

  Sender withEmail(String address) {
    return new Sender(entry, platform, id, name, given(address), timing, returnName);
  }

  Sender returnedAs(String path) {
    return new Sender(entry, platform, id, name, email, timing, path);
  }

  private static Optional<String> given(String text) {
    return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
  }
}
