package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Keys;
import org.syncgrade.app.scoring.gradebook.Overrides;
import org.syncgrade.app.scoring.marking.MarkingEntry;
import org.syncgrade.app.scoring.marking.MarkingSheet;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/** What people have told an output folder: its overrides, its marking sheet and its appeals. */
final class Instructions {
  private static final String REMEMBERED = "overrides.link";
  private static final String APPEALS = "appeals.json";

  private final Path folder;
  private final Keys keys;
  private final Map<String, List<Adjustment>> adjustments;
  private final MarkingSheet sheet;
  private final Map<String, List<MarkingEntry>> marking;
  private final Set<String> appeals = new TreeSet<>();
  private final Set<String> appealing = new HashSet<>();
  private final List<Message> notes = new ArrayList<>();

  private record Link(int schema, String uri) {}

  private record Appeals(int schema, List<String> students) {}

  /**
   * Reads them all, so that a mistake in one shows before anything is graded.
   *
   * @param named a further file of overrides
   * @param assigned what is set; empty if that is open
   */
  Instructions(
      OutputFolder out, Optional<Path> named, Keys keys, Rubric rubric, List<String> assigned)
      throws IOException {
    this.folder = out.path();
    this.keys = keys;
    List<String> ids = assigned.isEmpty() ? rubric.syllabus().idsWithWritten() : assigned;
    adjustments =
        overrides(named, rubric, ids).stream().collect(Collectors.groupingBy(Adjustment::student));
    sheet = MarkingSheet.read(folder, keys, rubric, ids);
    marking = sheet.entries();
    notes.addAll(sheet.notes());
    Stored.read(folder.resolve(APPEALS), Appeals.class)
        .ifPresent(stored -> stored.students().forEach(this::noteAppeal));
  }

  MarkingSheet sheet() {
    return sheet;
  }

  /** Returns a note on each row and file that somebody filled in, and that has no effect. */
  List<Message> notes() {
    return List.copyOf(notes);
  }

  Line.Decisions about(String key) {
    return new Line.Decisions(
        adjustments.getOrDefault(key, List.of()),
        marking.getOrDefault(key, List.of()),
        appealing.contains(key));
  }

  /** Has these students, with their teams, searched thoroughly in this run and every later one. */
  void appeal(Collection<String> students) throws IOException {
    if (!appeals.containsAll(students)) {
      students.forEach(this::noteAppeal);
      Stored.write(folder.resolve(APPEALS), new Appeals(1, List.copyOf(appeals)));
    }
  }

  private void noteAppeal(String key) {
    appeals.add(key);
    keys.find(key).stream()
        .flatMap(student -> keys.team(student).stream())
        .map(Candidate::key)
        .forEach(appealing::add);
  }

  /**
   * Reads the folder's own file, which is made if absent, and then {@code named}. That is
   * remembered, so that a regrade without the option does not quietly undo it.
   */
  private List<Adjustment> overrides(Optional<Path> named, Rubric rubric, List<String> ids)
      throws IOException {
    Path own = folder.resolve(Overrides.FILE_NAME);
    if (!Files.exists(own)) {
      AtomicFile.write(own, Overrides.TEMPLATE);
    }
    Path link = folder.resolve(REMEMBERED);
    Optional<Path> other =
        named.isPresent()
            ? named
            : Stored.read(link, Link.class).map(it -> Path.of(URI.create(it.uri())));
    if (named.isEmpty() && other.isPresent() && !Files.exists(other.get())) {
      throw new UsageException("overrides.gone", other.get(), link);
    }
    List<Adjustment> all = new ArrayList<>(Overrides.read(own, keys, rubric, ids));
    if (other.isPresent() && !(Files.exists(other.get()) && Files.isSameFile(other.get(), own))) {
      all.addAll(Overrides.read(other.get(), keys, rubric, ids));
      Stored.write(link, new Link(1, other.get().toUri().toString()));
    }
    // A copy may repeat the rows or replace them, so it is not read unasked.
    for (Path copy : Form.files(folder, "overrides")) {
      if (!Files.isSameFile(copy, own)
          && !(other.isPresent() && Files.isSameFile(copy, other.get()))) {
        notes.add(Message.of("overrides.unread", FileNames.of(copy)));
      }
    }
    return all;
  }
}
