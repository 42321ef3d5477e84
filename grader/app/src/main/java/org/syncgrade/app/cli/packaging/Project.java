package org.syncgrade.app.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.syncgrade.app.course.custom.Libraries;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.handout.Handout;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;

/** Writes a student's Maven project. Writing it again only adds what is missing. */
public final class Project {
  private static final String SOURCES = "src/main/java";

  private final Path folder;
  private final Messages messages;
  private final List<Message> reports = new ArrayList<>();

  /** Prepares to write into {@code folder}, with handouts in the language of {@code messages}. */
  public Project(Path folder, Messages messages) {
    this.folder = folder;
    this.messages = messages;
  }

  /** Writes the project, and returns what became of each file. */
  public List<Message> write(List<String> ids, Rubric given, List<Workflow> workflows)
      throws IOException {
    List<OwnAssignment> own = given.syllabus().custom().own();
    byte[] grader = Bundled.grader(own);
    Rubric rubric = writeRubric(ids, given);
    Language language = messages.language();
    for (String id : ids) {
      Assignment<?> assignment = rubric.syllabus().byId(id);
      add(
          "handouts/" + id + ".md",
          Handout.page(
              rubric.syllabus(), assignment, rubric.termsFor(assignment).options(), language));
      SourceFile starter = Handout.starter(rubric.syllabus().custom(), assignment);
      add(starterPath(starter), starter.text());
    }
    add("README.md", Bundled.text("project/README." + language.id() + ".md", Jdk.values(rubric)));
    writePom(rubric, given.libraries().files());
    String options = language == Language.EN ? "" : "\"--lang\", \"" + language.id() + "\"";
    add(
        "src/test/java/SyncgradeTest.java",
        Bundled.text("project/SyncgradeTest.java.txt", Map.of("options", options)));
    for (Map.Entry<String, byte[]> file : given.syllabus().custom().dataFiles().entrySet()) {
      add(file.getKey(), file.getValue());
    }
    add("lib/syncgrade-api.jar", Bundled.api(own));
    if (!add("syncgrade.jar", grader)
        && !own.isEmpty()
        && !Bundled.holds(folder.resolve("syncgrade.jar"), own)) {
      reports.add(Message.of("own.stale-project"));
    }
    if (add("syncgrade", Bundled.text("syncgrade"))) {
      folder.resolve("syncgrade").toFile().setExecutable(true, false);
    }
    add("syncgrade.cmd", Bundled.text("syncgrade.cmd"));
    add(".gitignore", Bundled.text("project/gitignore"));
    add(".gitattributes", Bundled.text("project/gitattributes"));
    for (Workflow workflow : workflows) {
      add(workflow.path(), workflow.text(rubric, language));
    }
    return List.copyOf(reports);
  }

  /**
   * Returns the project's rubric. One that exists gains assignments only while it is as {@code
   * init} wrote it from the built-in one, and no workflow insists on its hash.
   */
  private Rubric writeRubric(List<String> ids, Rubric given) throws IOException {
    Path file = folder.resolve(Rubric.FILE_NAME);
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    Rubric old = exists ? Rubric.read(file, given.folders()) : given;
    for (String id : ids) {
      if (given.syllabus().custom().has(id) && !old.syllabus().custom().has(id)) {
        throw new UsageException("own.project-rubric", file, id);
      }
    }
    Rubric wanted =
        old.assigning(Stream.concat(old.assigned().stream(), ids.stream()).distinct().toList());
    if (!exists || wanted.hash().equals(old.hash())) {
      add(Rubric.FILE_NAME, wanted.text());
      return wanted;
    }
    boolean pinned =
        Arrays.stream(Workflow.values())
            .anyMatch(workflow -> Files.exists(folder.resolve(workflow.path())));
    if (pinned || !old.hash().equals(Rubric.builtIn().assigning(old.assigned()).hash())) {
      reports.add(Message.of("project.rubric-kept", String.join(", ", wanted.assigned())));
      return old;
    }
    AtomicFile.write(file, wanted.text());
    reports.add(Message.of("project.rubric-extended", String.join(", ", wanted.assigned())));
    return wanted;
  }

  private void writePom(Rubric rubric, Map<String, byte[]> jars) throws IOException {
    StringBuilder dependencies = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
      add(jar.getKey(), jar.getValue());
      String name =
          StringEscapeUtils.escapeXml10(jar.getKey().substring(Libraries.FOLDER.length() + 1));
      dependencies.append(
          Bundled.text(
              "project/dependency.xml", Map.of("number", String.valueOf(++number), "jar", name)));
    }
    Map<String, String> values = new HashMap<>(Jdk.values(rubric));
    values.put("libraries", dependencies.toString());
    add("pom.xml", Bundled.text("project/pom.xml", values));
  }

  /** A starter that the student has moved into a package is not written a second time. */
  private String starterPath(SourceFile starter) throws IOException {
    String name = starter.fileName();
    String usual = SOURCES + "/" + starter.path();
    if (!Files.isDirectory(folder.resolve(SOURCES))) {
      return usual;
    }
    try (Stream<Path> files = Files.walk(folder.resolve(SOURCES))) {
      return files
          .filter(file -> file.endsWith(name))
          .findFirst()
          .map(file -> folder.toAbsolutePath().relativize(file.toAbsolutePath()).toString())
          .orElse(usual);
    }
  }

  private boolean add(String path, String text) throws IOException {
    return add(path, text.getBytes(UTF_8));
  }

  private boolean add(String path, byte[] content) throws IOException {
    Path file = folder.resolve(path);
    boolean absent = !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (absent) {
      AtomicFile.write(file, content);
    }
    reports.add(Message.of(absent ? "project.wrote" : "project.kept", path));
    return absent;
  }
}
