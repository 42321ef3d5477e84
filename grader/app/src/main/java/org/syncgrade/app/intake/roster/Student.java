package org.syncgrade.app.intake.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Platform;

/**
 * One student on a roster or in a gradebook.
 *
 * @param name empty if the file gives none
 * @param aliases other ids: a login, an e-mail address
 * @param line where the student stands in the file
 * @param team empty if they have none
 * @param account what Canvas or Moodle knows them by, if the file is from there
 */
public record Student(
    String id,
    String name,
    List<String> aliases,
    int line,
    String team,
    Optional<Account> account) {
  /**
   * A student as a platform's export has them.
   *
   * @param number the platform's own, which its downloads bear
   * @param name empty under blind marking
   * @param handedIn the time of their submission as the export prints it, or empty
   */
  public record Account(Platform platform, String number, String name, String handedIn) {}

  /** Describes a student who has neither team nor account. */
  public Student(String id, String name, List<String> aliases, int line) {
    this(id, name, aliases, line, "", Optional.empty());
  }

  /** Returns the id and the aliases, less a platform's number, which may equal anybody's id. */
  public List<String> ids() {
    List<String> ids = new ArrayList<>(List.of(id));
    ids.addAll(aliases);
    account.ifPresent(its -> ids.remove(its.number()));
    return ids;
  }

  /** Returns their number on a platform, if that is known. */
  public Optional<String> numberOn(Platform platform) {
    return account.filter(its -> its.platform() == platform).map(Account::number);
  }

  /** Returns the id with the name, for a message. */
  public String who() {
    return name.isEmpty() || name.equals(id) ? id : id + " " + name;
  }

  /** Returns the same student, with whatever only {@code other} knows of them. */
  public Student with(Student other) {
    List<String> more =
        Stream.concat(aliases.stream(), other.ids().stream().filter(it -> !it.equals(id)))
            .distinct()
            .toList();
    return new Student(
        id,
        name.isEmpty() ? other.name : name,
        more,
        line,
        other.team.isEmpty() ? team : other.team,
        account.or(other::account));
  }
}
