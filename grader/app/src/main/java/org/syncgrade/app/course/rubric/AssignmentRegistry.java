package org.syncgrade.app.course.rubric;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;

/**
 * The assignments that a rubric knows: the installed ones, and those that it declares. Of the
 * latter it has only outlines, since their checks run in workers alone.
 */
public final class AssignmentRegistry {
  /** The installed assignments alone. */
  public static final AssignmentRegistry INSTALLED =
      new AssignmentRegistry(Custom.NONE, List.of(), Map.of(), Map.of());

  private final Custom custom;
  private final List<String> written;
  private final Map<String, Message> titles;
  private final Map<String, Path> folders;
  private final Map<String, Assignment<?>> byId = new LinkedHashMap<>();

  AssignmentRegistry(
      Custom custom, List<String> written, Map<String, Message> titles, Map<String, Path> folders) {
    this.written = List.copyOf(written);
    this.custom = custom;
    this.titles = titles;
    this.folders = folders;
    Assignments.all().forEach(installed -> byId.put(installed.id(), installed));
    custom.own().forEach(own -> byId.put(own.id(), own.outline()));
    custom.programs().forEach(program -> byId.put(program.id(), program.outline()));
  }

  /** Tells whether a course can give an assignment this id, which also names files and classes. */
  public static boolean isValidId(String id) {
    return id.length() <= 60 && id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  }

  /** Returns them in the order of the course, with the declared ones last. */
  public List<Assignment<?>> all() {
    return List.copyOf(byId.values());
  }

  /** Returns their ids in that order. */
  public List<String> ids() {
    return List.copyOf(byId.keySet());
  }

  /**
   * Finds one.
   *
   * @throws UsageException naming the nearest id, if there is no such assignment
   */
  public Assignment<?> byId(String id) {
    Assignment<?> found = byId.get(id);
    if (isWritten(id)) {
      throw new UsageException("rubric.only-written", id);
    }
    if (found == null) {
      throw new UsageException("rubric.no-assignment", id, Spelling.nearest(id, ids()));
    }
    return found;
  }

  /**
   * Whether an id is that of a written answer, which has no checks and so is not among the others.
   */
  public boolean isWritten(String id) {
    return written.contains(id);
  }

  /**
   * Returns the ids of all that can have a grade: those of the others, then the written answers.
   */
  public List<String> idsWithWritten() {
    return Stream.concat(byId.keySet().stream(), written.stream()).toList();
  }

  /** Returns what the rubric declares. */
  public Custom custom() {
    return custom;
  }

  /** Returns the titles of what it declares, by their keys among the messages. */
  public Map<String, Message> titles() {
    return titles;
  }

  /** Returns the folder that the rubric names for an assignment. */
  public Optional<Path> folder(String id) {
    return Optional.ofNullable(folders.get(id));
  }
}
