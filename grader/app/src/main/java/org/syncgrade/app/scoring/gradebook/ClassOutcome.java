package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/**
 * A graded class.
 *
 * @param folder the output folder
 * @param assignments the ids of all that was graded for anybody
 * @param grades in the order of the roster, then that of the keys
 * @param concerns ordered by kind
 */
public record ClassOutcome(
    Path folder,
    String rubricHash,
    List<String> assignments,
    List<Grade> grades,
    List<Concern> concerns) {
  /** The folder that holds a folder for each student. */
  public static final String STUDENTS = "students";

  /** The folder beside a student's result that holds their files as they were handed in. */
  public static final String FILES = "files";

  /** Returns a student's {@code result.json} below an output folder, whatever the locale. */
  public static Path resultFile(Path folder, String key) {
    return FileNames.resolve(folder.resolve(STUDENTS), key).resolve("result.json");
  }

  /** Returns a student's {@code result.json}, beside which their feedback belongs. */
  public Path resultFile(Grade grade) {
    return resultFile(folder, grade.key());
  }

  /** Returns the same outcome with further concerns. */
  public ClassOutcome with(List<Concern> more) {
    List<Concern> all =
        Stream.concat(concerns.stream(), more.stream())
            .sorted(Comparator.comparing(Concern::kind))
            .toList();
    return new ClassOutcome(folder, rubricHash, assignments, grades, all);
  }

  /**
   * Returns the concerns of one kind, with all the students whom each sentence is true of. Of
   * compile errors, the commonest cause comes first and each says how many it hit.
   */
  public Map<Message, List<String>> concerns(Concern.Kind kind) {
    Map<Message, List<String>> alike = new LinkedHashMap<>();
    concerns.stream()
        .filter(concern -> concern.kind() == kind)
        .forEach(
            concern ->
                alike
                    .computeIfAbsent(concern.message(), unused -> new ArrayList<>())
                    .addAll(concern.students()));
    if (kind != Concern.Kind.COMPILE_ERROR) {
      return alike;
    }
    Map<Message, List<String>> ranked = new LinkedHashMap<>();
    alike.entrySet().stream()
        .sorted(Comparator.comparingInt(cause -> -cause.getValue().size()))
        .forEach(cause -> ranked.put(counted(cause.getKey(), cause.getValue()), cause.getValue()));
    return ranked;
  }

  private Message counted(Message cause, List<String> students) {
    return students.size() == 1
        ? cause
        : Messages.joined(
            List.of(Message.of("grades.cause.count", students.size(), grades.size()), cause));
  }

  /** Reads a student's whole result. They are too large to keep in memory for a big class. */
  public StudentResult result(Grade grade) throws IOException {
    return ResultFile.read(resultFile(grade));
  }
}
