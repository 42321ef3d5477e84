package org.syncgrade.app.course.rubric;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.ExpectedOutput;

/**
 * Reads the assignments that a rubric declares, by {@code folder}, {@code program} or {@code
 * written}.
 */
final class Declarations {
  static final List<String> KEYS = List.of("folder", "program", "written", "title");
  private static final List<String> WRITTEN_KEYS = List.of("written", "title", "points", "manual");

  private static final List<String> PROGRAM_KEYS =
      List.of("main", "arguments", "input", "output", "files");

  private final Path base;
  private final Folders source;
  private final List<OwnAssignment> own = new ArrayList<>();
  private final List<ProgramAssignment> programs = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private final Map<String, Message> titles = new HashMap<>();
  private final Map<String, Path> folders = new HashMap<>();

  private Declarations(Path base, Folders source) {
    this.base = base;
    this.source = source;
  }

  /** Reads the section {@code assignments} of a rubric that lies in the folder {@code base}. */
  static AssignmentRegistry read(Setting assignments, Path base, Folders source) {
    Declarations found = new Declarations(base, source);
    List<String> ids = assignments.keys().stream().map(Setting::text).toList();
    Map<String, Setting> sections = assignments.entries(ids);
    assignments.keys().forEach(key -> found.declare(key, requireNonNull(sections.get(key.text()))));
    return new AssignmentRegistry(
        new Custom(found.own, found.programs), found.written, found.titles, found.folders);
  }

  private void declare(Setting key, Setting section) {
    String id = key.text();
    Optional<Setting> folder = section.find("folder");
    Optional<Setting> program = section.find("program");
    if (section.find("written").filter(Setting::flag).isPresent()) {
      if (!AssignmentRegistry.isValidId(id) || Assignments.ids().contains(id)) {
        throw key.mistake(
            AssignmentRegistry.isValidId(id) ? "rubric.written-taken" : "rubric.id", id);
      }
      for (Setting other : section.keys()) {
        if (!WRITTEN_KEYS.contains(other.text())) {
          throw other.mistake("rubric.not-for-written", other.text(), id);
        }
      }
      written.add(id);
      titles.put("title." + id, Message.of("marking.answer"));
    } else if (folder.isPresent() && program.isPresent()) {
      throw key.mistake("rubric.folder-and-program", id);
    } else if (folder.isEmpty() && program.isEmpty()) {
      if (!Assignments.ids().contains(id)) {
        // A misspelt key is the likelier mistake, where there is one.
        section.keys().stream()
            .filter(it -> !PROGRAM_KEYS.contains(it.text()))
            .forEach(it -> it.oneOf(ScoringRulesReader.OWN_KEYS));
        throw key.mistake(
            section.find("manual").isPresent() ? "rubric.undeclared-manual" : "rubric.undeclared",
            id,
            Spelling.nearest(id, Assignments.ids()));
      }
    } else if (!AssignmentRegistry.isValidId(id)) {
      throw key.mistake("rubric.id", id);
    }
    folder.ifPresent(setting -> readFolder(id, setting));
    program.ifPresent(setting -> readProgram(id, setting, section));
    section.find("title").ifPresent(title -> titles.put("title." + id, title(title)));
  }

  private void readFolder(String id, Setting setting) {
    OwnAssignment assignment;
    try {
      Path folder = FileNames.from(base, setting.text().replace('\\', '/')).normalize();
      assignment =
          source
              .open(id, folder)
              .orElseThrow(() -> setting.mistake("rubric.no-folder", id, folder.toAbsolutePath()));
      folders.put(id, folder);
    } catch (InvalidPathException e) {
      throw setting.mistake("rubric.no-folder", id, setting.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (OwnAssignment other : own) {
      assignment
          .classes()
          .forEach(
              (name, file) -> {
                if (!other.classes().getOrDefault(name, file).equals(file)) {
                  throw setting.mistake("rubric.same-type", id, other.id(), name.replace('/', '.'));
                }
              });
    }
    own.add(assignment);
    titles.put("title." + id, assignment.title());
  }

  private void readProgram(String id, Setting setting, Setting section) {
    for (Setting key : section.keys()) {
      if (PROGRAM_KEYS.contains(key.text())) {
        throw key.mistake("rubric.under-program", key.text());
      } else if (List.of("allow", "forbid", "fifo-semaphores").contains(key.text())) {
        throw key.mistake("rubric.not-for-program", key.text(), id);
      }
    }
    boolean bare =
        setting.node() instanceof ScalarNode word && word.getValue().matches("(?i)true|yes|on");
    Map<String, Setting> keys = bare ? Map.of() : setting.entries(PROGRAM_KEYS);

    programs.add(
        new ProgramAssignment(
            id,
            Optional.ofNullable(keys.get("main")).map(Declarations::mainClass).orElse(""),
            Optional.ofNullable(keys.get("arguments"))
                .map(Declarations::arguments)
                .orElse(List.of()),
            Optional.ofNullable(keys.get("input")).map(Setting::verbatim).orElse(""),
            Optional.ofNullable(keys.get("output")).map(Declarations::output).orElse(null),
            Optional.ofNullable(keys.get("files"))
                .map(folder -> files(id, folder))
                .orElse(DataFiles.NONE)));
    titles.put("title." + id, new Sentence("").with());
  }

  /** The folder lies under the rubric's own, so that it can be packed along with it. */
  private DataFiles files(String id, Setting setting) {
    String name = setting.text().replace('\\', '/').replaceAll("^(\\./+)+|/+$", "");
    if (name.matches("\\.?|/.*|.:.*|(.*/)?\\.\\.(/.*)?")) {
      throw setting.mistake("rubric.files-outside", setting.text());
    }
    try {
      Path folder = FileNames.from(base, name);
      DataFiles files =
          source
              .files(id, folder)
              .orElseThrow(() -> setting.mistake("rubric.no-files", id, folder.toAbsolutePath()));
      if (files.items().stream().anyMatch(item -> item.base64() == null)) {
        throw setting.mistake("rubric.files-too-big", name, DataFiles.MEGABYTES);
      }
      return new DataFiles(name + "/", files.items());
    } catch (InvalidPathException e) {
      throw setting.mistake("rubric.no-files", id, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ExpectedOutput output(Setting setting) {
    Map<String, Setting> forms =
        setting.keys().isEmpty() ? Map.of() : setting.entries(List.of("matches", "equals"));
    if (forms.size() != 1) {
      throw setting.mistake("rubric.expected-output");
    }
    Setting text = forms.values().iterator().next();
    if (forms.containsKey("matches")) {
      try {
        Pattern.compile(text.verbatim());
      } catch (PatternSyntaxException e) {
        throw text.mistake("rubric.expected-pattern", e.getIndex() + 1, e.getDescription());
      }
    }
    return new ExpectedOutput(text.verbatim(), forms.containsKey("matches"));
  }

  /** It may be left blank, typed in full-width letters, or given as its file. */
  private static String mainClass(Setting setting) {
    if (setting.items().isEmpty()) {
      return "";
    }
    String name =
        Normalizer.normalize(setting.text(), Normalizer.Form.NFKC).replaceFirst("\\.java$", "");
    if (!SourceVersion.isName(name)) {
      throw setting.mistake("rubric.expected-class", setting.text());
    }
    return name;
  }

  /** One text is split at its spaces, as a command line would be. */
  private static List<String> arguments(Setting setting) {
    return setting.node() instanceof ScalarNode
        ? Stream.of(setting.verbatim().split("\\s+", -1)).filter(word -> !word.isEmpty()).toList()
        : setting.items().stream().map(Setting::verbatim).toList();
  }

  static Message title(Setting setting) {
    if (setting.keys().isEmpty()) {
      return new Sentence(setting.text()).with();
    }
    Map<String, Setting> texts = setting.entries(List.of("en", "zh"));
    Setting any = texts.values().iterator().next();
    return new Sentence(texts.getOrDefault("en", any).text(), texts.getOrDefault("zh", any).text())
        .with();
  }
}
