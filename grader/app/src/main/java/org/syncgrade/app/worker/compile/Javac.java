package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.syncgrade.app.course.custom.Toolchain.BASELINE;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.syncgrade.api.IdLock;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.engine.code.ClassSet;

/**
 * The JDK's compiler, in memory. Sources see the JDK, the student API, the logging libraries,
 * JUnit's assertions and the course's jars, and no more.
 */
public final class Javac {
  static final String API_PACKAGE = IdLock.class.getPackageName();

  private static final List<String> OPTIONS =
      List.of(
          "-g",
          "-proc:none",
          "-nowarn",
          "-implicit:class",
          "-Xprefer:source",
          "-Xmaxerrs",
          "1000",
          "--should-stop=ifError=FLOW");

  /** Leaving out one thing can bring the compiler to the next. */
  private static final int MAX_TIDYINGS = 3;

  private static volatile @Nullable Task running;

  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;
  private List<Object> lastQuestion = List.of();
  private @Nullable Output lastOutput;

  /**
   * The classes, or why there are none.
   *
   * @param sources the files that were needed
   */
  public record Output(
      ClassSet classes,
      List<CompileError> errors,
      List<SourceFile> sources,
      Optional<Outcome.Unanswered> failure) {}

  /** A compilation under way, of sources of this length. */
  public record Task(Thread thread, long characters) {}

  /** A syntax tree, as far as the parser could make one. */
  record Parsed(Optional<CompilationUnitTree> tree, boolean wellFormed) {}

  /** Starts the compiler, which is then kept for one thread's use. */
  public Javac() {
    compiler = requireNonNull(ToolProvider.getSystemJavaCompiler());
    files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    try {
      List<Path> jars = new ArrayList<>();
      for (String name :
          Stream.concat(Stream.of(IdLock.class.getName()), LoggingCalls.APIS.stream()).toList()) {
        Class<?> type = Class.forName(name, false, Javac.class.getClassLoader());
        jars.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      }
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, jars.stream().distinct().toList());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException("the student API cannot be read", e);
    }
  }

  /** Tells whether this Java has a compiler, which a JRE does not. */
  public static boolean isInstalled() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /** Returns the compilation that is under way in this JVM, if any. */
  public static @Nullable Task running() {
    return running;
  }

  /** Compiles the sources together. A file's name need not match its public class. */
  public Output compile(List<SourceFile> sources) {
    return compile(sources, Toolchain.PLAIN);
  }

  /** Does the same at a course's language level, and with its jars. */
  public Output compile(List<SourceFile> sources, Toolchain toolchain) {
    return compile(Sources.of(sources), toolchain);
  }

  Output compile(Sources sources, Toolchain toolchain) {
    // A batch compiles an answer once to look it up, and again to judge it.
    List<Object> question = List.of(sources, toolchain);
    if (lastOutput == null || !question.equals(lastQuestion)) {
      lastOutput = new Build(sources, toolchain).output();
      lastQuestion = question;
    }
    return lastOutput;
  }

  /** Parses at the first level that can, or else at the baseline. */
  Parsed parse(SourceFile source) {
    Parsed usual = parse(source, BASELINE);
    return usual.wellFormed()
        ? usual
        : Stream.concat(Levels.USUAL.stream().skip(1), Levels.BETWEEN.stream())
            .map(level -> parse(source, level))
            .filter(Parsed::wellFormed)
            .findFirst()
            .orElse(usual);
  }

  private Parsed parse(SourceFile source, int level) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-source", String.valueOf(level));
    try {
      CompilationUnitTree tree =
          task(files, diagnostics, options, List.of(new MemoryFiles.Input(source)))
              .parse()
              .iterator()
              .next();
      return new Parsed(
          Optional.of(tree),
          diagnostics.getDiagnostics().stream()
              .noneMatch(it -> it.getKind() == Diagnostic.Kind.ERROR));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return new Parsed(Optional.empty(), false);
    }
  }

  private JavacTask task(
      JavaFileManager manager,
      DiagnosticListener<JavaFileObject> listener,
      List<String> options,
      List<MemoryFiles.Input> units) {
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), manager, listener, options, null, units);
  }

  /** All the attempts to compile one set of sources. */
  private final class Build {
    private final Sources sources;
    private final @Nullable Integer fixed;
    private final Map<String, byte[]> library;

    Build(Sources sources, Toolchain toolchain) {
      this.sources = sources;
      this.fixed = toolchain.java();
      this.library = toolchain.classFiles();
    }

    Output output() {
      Attempt last = fixed == null ? Levels.search(this::at) : at(Math.min(fixed, Levels.OWN));
      List<SourceFile> needed = sources.all().stream().filter(last.read()::contains).toList();
      if (last.succeeded()) {
        return new Output(Linker.link(last.files, library), List.of(), needed, Optional.empty());
      }
      boolean otherwise = fixed != null && Levels.search(this::at).succeeded();
      return new Output(
          ClassSet.of(Map.of()),
          Diagnosis.errors(last),
          needed,
          Optional.of(Diagnosis.of(last, fixed, otherwise)));
    }

    private Attempt at(int level) {
      List<String> release = List.of("--release", String.valueOf(level));
      Map<SourceFile, String> shown = Map.of();
      Attempt attempt = run(level, release, shown);
      for (int i = 0; i < MAX_TIDYINGS && !attempt.tidied.equals(shown); i++) {
        Attempt earlier = attempt;
        shown = earlier.tidied;
        attempt = run(level, release, shown);
        attempt.inherit(earlier);
      }
      if (level >= BASELINE || !attempt.succeeded()) {
        return attempt;
      }
      // Old class files reach private members through hidden methods, which would show in traces.
      Attempt modern =
          run(level, List.of("-source", String.valueOf(level), "-target", "" + BASELINE), shown);
      return modern.succeeded() ? modern : attempt;
    }

    private Attempt run(int level, List<String> options, Map<SourceFile, String> shown) {
      MemoryFiles memory = new MemoryFiles(files, true);
      Function<SourceFile, MemoryFiles.Input> input =
          source -> memory.input(source, shown.getOrDefault(source, source.text()));
      library.forEach(memory::offer);
      JunitAssertions.offer(memory);
      sources.path().forEach((name, source) -> memory.offer(name, () -> input.apply(source)));
      Attempt attempt = new Attempt(level, memory, shown);
      long characters = sources.all().stream().mapToLong(source -> source.text().length()).sum();
      running = new Task(Thread.currentThread(), characters);
      try {
        attempt.run(
            task(
                memory,
                attempt,
                Stream.concat(options.stream(), OPTIONS.stream()).toList(),
                sources.roots().stream().map(input).toList()));
        return attempt;
      } finally {
        running = null;
      }
    }
  }
}
