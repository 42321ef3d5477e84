package org.syncgrade.app.course.rubric;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.Libraries;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.Sha256;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;

/**
 * A rubric, laid over the built-in one and checked as a whole. Whatever reads one throws {@link
 * UsageException} for a mistake in it.
 */
public final class Rubric {
  /** The name that a rubric has in the current folder. */
  public static final String FILE_NAME = "rubric.yml";

  private static final int VERSION = 2;
  private static final int THOROUGH = 10;
  private static final int MAX_BYTES = 1 << 20;
  private static final List<String> KEYS =
      List.of(
          "version",
          "assigned",
          "java",
          "pass-mark",
          "seed",
          "budget",
          "backstop",
          "late",
          "defaults",
          "assignments");

  private final String name;
  private final String text;
  private final Path base;
  private final AssignmentRegistry syllabus;
  private final Libraries libraries;
  private final @Nullable Integer java;
  private final int effort;
  private final long seed;
  private final int budget;
  private final List<String> assigned;
  private final PassMark passMark;
  private final Duration backstop;
  private final LatePolicy late;
  private final Map<String, ScoringRules> terms = new HashMap<>();
  private final Map<String, List<ManualCriterion>> manual = new HashMap<>();
  private final Map<String, Map<Criterion, Visibility>> visibility = new HashMap<>();

  private Rubric(
      String name, String text, int effort, Path base, Folders folders, Libraries libraries) {
    this.libraries = libraries;
    this.effort = effort;
    this.name = name;
    this.base = base;
    this.text = text;
    Map<String, Setting> builtIn = Setting.root(FILE_NAME, builtInText()).entries(KEYS);
    Map<String, Setting> own = readTop(Setting.root(name, text));
    Function<String, Setting> top = key -> requireNonNull(own.getOrDefault(key, builtIn.get(key)));

    syllabus = Declarations.read(top.apply("assignments"), base, folders);
    assigned =
        top.apply("assigned").items().stream()
            .map(id -> id.oneOf(syllabus.idsWithWritten()))
            .distinct()
            .toList();
    java = own.containsKey("java") ? level(own.get("java")) : null;
    Setting mark = top.apply("pass-mark");
    passMark =
        PassMark.parse(mark.text())
            .orElseThrow(() -> mark.mistake("rubric.expected-mark", mark.text()));
    seed = top.apply("seed").whole(0, 999_999_999_999_999L, "");
    budget = (int) top.apply("budget").whole(1, 100_000, "%") * effort;
    long seconds = top.apply("backstop").whole(1, 86_400, "s");
    backstop = Duration.ofSeconds(seconds * Math.max(100, budget) / 100);

    late = LatePolicy.read(requireNonNull(builtIn.get("late")), top.apply("late"));

    Map<String, Setting> sections = top.apply("assignments").entries(syllabus.idsWithWritten());
    Setting defaultPoints =
        top.apply("defaults")
            .find("points")
            .or(() -> requireNonNull(builtIn.get("defaults")).find("points"))
            .orElseThrow();
    for (String id : syllabus.idsWithWritten()) {
      manual.put(
          id,
          syllabus.isWritten(id)
              ? ManualCriterion.ofWritten(requireNonNull(sections.get(id)), defaultPoints)
              : ManualCriterion.read(
                  Stream.concat(
                          Stream.of(top.apply("defaults")), Stream.ofNullable(sections.get(id)))
                      .toList()));
    }
    for (Assignment<?> assignment : syllabus.all()) {
      ScoringRulesReader reader = new ScoringRulesReader(assignment);
      reader.apply(requireNonNull(builtIn.get("defaults")), false);
      Optional.ofNullable(own.get("defaults")).ifPresent(shared -> reader.apply(shared, false));
      // Version 1 had no gate for a program, and keeps its scores.
      syllabus
          .custom()
          .program(assignment.id())
          .filter(program -> program.output() == null && top.apply("version").text().equals("1"))
          .ifPresent(program -> reader.leaveOut(Criterion.BASICS));
      Optional.ofNullable(sections.get(assignment.id())).ifPresent(its -> reader.apply(its, true));
      terms.put(assignment.id(), reader.terms(seed, budget));
      visibility.put(assignment.id(), reader.visibility());
    }
  }

  /** Returns the rubric that syncgrade comes with. */
  public static Rubric builtIn() {
    return parse(FILE_NAME, builtInText());
  }

  /** Returns the text of the built-in rubric, with its comments. */
  public static String builtInText() {
    try (InputStream in = requireNonNull(Rubric.class.getResourceAsStream(FILE_NAME))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a rubric in any of the encodings that editors save. */
  public static Rubric read(Path file) throws IOException {
    return read(file, Folders.NONE);
  }

  /** Reads a rubric that may name folders, by their paths from its own. */
  public static Rubric read(Path file, Folders folders) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
      throw new UsageException("rubric.not-a-rubric", file);
    }
    String text = TextDecoder.text(Files.readAllBytes(file));
    Rubric rubric =
        new Rubric(
            file.toString(), unix(text), 1, file.resolveSibling(""), folders, Libraries.NONE);
    Stream<Path> ofAssignments =
        rubric.syllabus.ids().stream().flatMap(id -> rubric.syllabus.folder(id).stream());
    return rubric.with(
        Libraries.in(
            Stream.concat(Stream.of(rubric.base), ofAssignments)
                .map(folder -> folder.resolve(Libraries.FOLDER))
                .toList()));
  }

  /** Reads a rubric's text. Errors call it {@code name}. */
  public static Rubric parse(String name, String text) {
    return parse(name, text, Folders.NONE);
  }

  /** Reads the text of a rubric that may name folders. */
  public static Rubric parse(String name, String text, Folders folders) {
    return new Rubric(name, unix(text), 1, Path.of(""), folders, Libraries.NONE);
  }

  /** Returns the same rubric with ten times the search budget. */
  public Rubric thorough() {
    return new Rubric(name, text, THOROUGH, base, folders(), libraries);
  }

  /** Returns the same rubric with these jars. */
  public Rubric with(Libraries jars) {
    return jars.isEmpty() && libraries.isEmpty()
        ? this
        : new Rubric(name, text, effort, base, folders(), jars);
  }

  /** Returns the jars of the {@code lib/} beside it, and of that in each folder that it names. */
  public Libraries libraries() {
    return libraries;
  }

  /** Returns the language level, if it fixes one. */
  public Optional<Integer> java() {
    return Optional.ofNullable(java);
  }

  /** Returns how these sources are compiled under it. */
  public Toolchain toolchain(List<SourceFile> sources) {
    return new Toolchain(java, libraries.classesFor(sources));
  }

  /** Tells whether another has the same text, folders and jars. */
  public boolean gradesLike(Rubric other) {
    return hash().equals(other.hash())
        && syllabus.custom().programs().equals(other.syllabus.custom().programs())
        && libraries.hash().equals(other.libraries.hash());
  }

  /** Returns the text that this was read from. */
  public String text() {
    return text;
  }

  /**
   * Returns the SHA-256 of the text in UTF-8 with Unix line ends, so that saving does not change
   * it. The hashes of the folders that it names count as further lines.
   */
  public String hash() {
    return Sha256.hex(
        text
            + syllabus.custom().own().stream()
                .map(own -> own.hash() + "\n")
                .collect(Collectors.joining()));
  }

  /** Returns the assignments that can be set under it. */
  public AssignmentRegistry syllabus() {
    return syllabus;
  }

  /** Returns the assignments of its folders as they were read, for another rubric to name. */
  public Folders folders() {
    return Folders.of(syllabus.custom());
  }

  /** Returns the seed of every search. */
  public long seed() {
    return seed;
  }

  /** Returns the size of a search, in percent of the default. */
  public int budget() {
    return budget;
  }

  /** Returns the ids of the assignments that are set and that the grader judges. */
  public List<String> assigned() {
    return assigned.stream().filter(id -> !syllabus.isWritten(id)).toList();
  }

  /** Returns the ids of all that is set, or none if the rubric leaves it open. */
  public List<String> assignedWithWritten() {
    return assigned;
  }

  /** Returns what a person marks in an assignment. */
  public List<ManualCriterion> manual(String assignment) {
    return manual.getOrDefault(assignment, List.of());
  }

  /** Returns the points that a person gives in an assignment. */
  public double manualPoints(String assignment) {
    return Points.round(manual(assignment).stream().mapToDouble(ManualCriterion::points).sum());
  }

  /** Returns the score from which {@code check} succeeds. */
  public PassMark passMark() {
    return passMark;
  }

  /** Returns the CPU time that a worker may use without a verdict. It grows with the budget. */
  public Duration backstop() {
    return backstop;
  }

  /** Returns the deadline, and what missing it costs. */
  public LatePolicy late() {
    return late;
  }

  /** Returns when a platform shows the student this criterion of an assignment. */
  public Visibility visibility(String assignment, Criterion criterion) {
    return requireNonNull(requireNonNull(visibility.get(assignment)).get(criterion));
  }

  /** Returns the same rubric, with its comments, for these assignments and its written answers. */
  public Rubric assigning(List<String> ids) {
    List<String> all =
        Stream.concat(ids.stream(), assigned.stream().filter(syllabus::isWritten)).toList();
    return ids.equals(assigned())
        ? this
        : new Rubric(name, AssignedList.write(text, all), 1, base, folders(), libraries);
  }

  /** Returns the terms of an assignment of its syllabus. */
  public ScoringRules termsFor(Assignment<?> assignment) {
    return requireNonNull(terms.get(assignment.id()));
  }

  /**
   * The version comes first, since a later format may have keys that this release does not know.
   */
  private static Map<String, Setting> readTop(Setting root) {
    root.find("version")
        .filter(version -> !version.text().matches("[1-" + VERSION + "]"))
        .ifPresent(
            version -> {
              throw version.mistake("rubric.version", version.text(), VERSION);
            });
    return root.entries(KEYS);
  }

  private static @Nullable Integer level(Setting setting) {
    if (setting.items().isEmpty() || setting.text().equals("any")) {
      return null;
    }
    int newest = Math.max(Toolchain.NEWEST, Runtime.version().feature());
    return setting.text().equals("1.8")
        ? Toolchain.OLDEST
        : (int) setting.whole(Toolchain.OLDEST, newest, "");
  }

  private static String unix(String text) {
    return text.replaceAll("\r\n?", "\n");
  }
}
