package org.syncgrade.app.course.custom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;

/** Writes the folder of a new assignment: a small exercise that works, for its author to change. */
public final class Scaffold {
  private final String id;
  private final String starter;
  private final String type;

  /** Prepares the assignment with this id, which must be valid. */
  public Scaffold(String id) {
    this.id = id;
    this.starter = Assignment.of(id, Object.class).starterClass();
    String name = starter.substring("My".length());
    // The starter and the checks use these names for other things.
    boolean taken =
        ApiNames.isTaken(name)
            || name.matches(
                "Assignment|Behaviour|Call|Catalogue|Criterion|Effect|Kind|Scenario|Script|ApiGroup|NotifyAll|NotifyOne");
    this.type = taken ? name + "Exercise" : name;
  }

  /**
   * Writes the files, and returns their paths.
   *
   * @throws UsageException if the folder holds anything already
   */
  public List<Path> write(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.anyMatch(child -> !FileNames.of(child).startsWith("."))) {
          throw new UsageException("own.not-empty", folder);
        }
      }
    }
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put(AssignmentFolder.API + type + ".java", "Interface.java.txt");
    templates.put(AssignmentFolder.CHECKS + type + "Checks.java", "Checks.java.txt");
    templates.put(
        AssignmentFolder.starterPath(Assignment.of(id, Object.class)), "Starter.java.txt");
    for (Language language : Language.values()) {
      templates.put(AssignmentFolder.handoutPath(language), AssignmentFolder.handoutPath(language));
    }
    templates.put("solutions/right/NotifyAll.java", "Right.java.txt");
    templates.put("solutions/wrong/NotifyOne.java", "Wrong.java.txt");
    templates.put("surviving-mutants.yml", "surviving-mutants.yml");
    Map<Path, String> files = new LinkedHashMap<>();
    for (Map.Entry<String, String> file : templates.entrySet()) {
      files.put(folder.resolve(file.getKey()), filled(file.getValue()));
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      AtomicFile.write(file.getKey(), file.getValue());
    }
    return List.copyOf(files.keySet());
  }

  /** Returns the lines of a rubric that name the folder, given its path from the rubric. */
  public String entry(String folder) {
    boolean plain = folder.matches("[\\p{L}\\d_./-]+") && !folder.equals("null");
    return "assignments:\n  "
        + id
        + ":\n    folder: "
        + (plain ? folder : "'" + folder.replace("'", "''") + "'")
        + "\n";
  }

  /** Returns a whole rubric that sets this assignment. */
  public String rubric(String folder) {
    return "version: 1\nassigned: [" + id + "]\n" + entry(folder);
  }

  private String filled(String template) throws IOException {
    try (InputStream in = Scaffold.class.getResourceAsStream(template)) {
      if (in == null) {
        throw new UsageException("own.no-scaffold");
      }
      return new String(in.readAllBytes(), UTF_8)
          .replace("@id@", id)
          .replace("@Type@", type)
          .replace("@Starter@", starter);
    }
  }
}
