package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Catalogue;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.judge.Judge;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;

/** A test submission at {@code ID/right/Name.java} or {@code ID/wrong/Name.java}. */
record Submission(Path file) {
  static final Path REFERENCE = Path.of("..", "..", "reference", "solutions").toAbsolutePath();

  static final Path RESOURCES = Path.of("src", "test", "resources");

  private static final String LOSES = "// loses: ";

  /** Returns the reference solution of that name, or else the student's habit. */
  static Submission named(String name) {
    Path reference = REFERENCE.resolve(name + ".java");
    return new Submission(
        Files.exists(reference) ? reference : RESOURCES.resolve("habits").resolve(name + ".java"));
  }

  /** Returns the submissions under a folder. */
  static List<Submission> under(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().map(Submission::new).toList();
    }
  }

  Assignment<?> assignment() {
    String id = file.getParent().getParent().getFileName().toString();
    return Catalogue.installed().stream().filter(a -> a.id().equals(id)).findFirst().orElseThrow();
  }

  Solution solution() {
    try {
      Path out = Files.createTempDirectory(Path.of("target"), "submission");
      String[] options = {
        "-g", "-nowarn", "-proc:none", "--release", "17", "-d", out + "", file + ""
      };
      assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
          .isZero();
      Map<String, byte[]> classes = new HashMap<>();
      for (String name : out.toFile().list()) {
        classes.put(name.replace(".class", ""), Files.readAllBytes(out.resolve(name)));
      }
      return new Solution(ClassSet.of(classes), file.getFileName().toString().replace(".java", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the criteria that its first line says it must lose. */
  List<String> loses() throws IOException {
    String first = Files.readAllLines(file).get(0);
    return first.startsWith(LOSES)
        ? List.of(first.substring(LOSES.length()).split(", "))
        : List.of();
  }

  /** Returns the options for all that the engine itself judges. */
  JudgeOptions options(long seed) {
    Assignment<?> assignment = assignment().without(Criterion.LINEARIZABLE, Criterion.STRESS);
    return new JudgeOptions(
        assignment.criteria(), assignment.allowed(), List.of(), List.of(), false, seed, 100);
  }

  Map<Criterion, Judgement> judge(long seed) {
    Map<Criterion, Judgement> verdicts = new EnumMap<>(Criterion.class);
    Judge.judge(assignment(), solution(), options(seed), j -> verdicts.put(j.criterion(), j));
    return verdicts;
  }

  @Override
  public String toString() {
    return file.subpath(file.getNameCount() - 3, file.getNameCount()).toString();
  }
}
