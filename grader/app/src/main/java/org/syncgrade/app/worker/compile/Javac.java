package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.syncgrade.api.IdLock;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.engine.code.ClassSet;

/**
 * The JDK's compiler, in memory. Sources see the JDK 17 library and the student API, and no more.
 */
public final class Javac {
  static final String API_PACKAGE = IdLock.class.getPackageName();

  private static final List<String> OPTIONS =
      List.of("--release", "17", "-g", "-proc:none", "-implicit:none", "-nowarn");
  private static final int MAX_ERRORS = 20;
  private static final int MAX_TEXT = 2000;

  private static volatile @Nullable Task running;

  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;
  private List<SourceFile> lastSources = List.of();
  private @Nullable Output lastOutput;

  /** The classes, if there are no errors. */
  public record Output(ClassSet classes, List<CompileError> errors) {}

  /** A compilation under way, of sources of this length. */
  public record Task(Thread thread, long characters) {}

  /** A syntax tree, as far as the parser could make one. */
  record Parsed(Optional<CompilationUnitTree> tree, boolean wellFormed) {}

  /** Starts the compiler, which is then kept for one thread's use. */
  public Javac() {
    compiler = requireNonNull(ToolProvider.getSystemJavaCompiler());
    files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    try {
      Path api = Path.of(IdLock.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(api));
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    } catch (IOException | URISyntaxException e) {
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
    // A batch compiles an answer once to look it up, and again to judge it.
    if (lastOutput == null || !lastOutput.errors().isEmpty() || !sources.equals(lastSources)) {
      lastOutput = compileAnew(sources);
      lastSources = List.copyOf(sources);
    }
    return lastOutput;
  }

  private Output compileAnew(List<SourceFile> sources) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    MemoryFiles memory = new MemoryFiles(files);
    long characters = sources.stream().mapToLong(source -> source.text().length()).sum();
    running = new Task(Thread.currentThread(), characters);
    try {
      task(memory, diagnostics, OPTIONS, sources).generate();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (errors(diagnostics).isEmpty()) {
        throw new CompilerCrash(e);
      }
    } finally {
      running = null;
    }
    List<CompileError> errors = errors(diagnostics);
    return new Output(ClassSet.of(errors.isEmpty() ? memory.classes() : Map.of()), errors);
  }

  Parsed parse(SourceFile source) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try {
      CompilationUnitTree tree =
          task(files, diagnostics, List.of("-proc:none", "-source", "17"), List.of(source))
              .parse()
              .iterator()
              .next();
      return new Parsed(Optional.of(tree), errors(diagnostics).isEmpty());
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return new Parsed(Optional.empty(), false);
    }
  }

  private JavacTask task(
      JavaFileManager manager,
      DiagnosticCollector<JavaFileObject> diagnostics,
      List<String> options,
      List<SourceFile> sources) {
    List<MemoryFiles.Input> units = sources.stream().map(MemoryFiles.Input::new).toList();
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), manager, diagnostics, options, null, units);
  }

  private static List<CompileError> errors(DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .limit(MAX_ERRORS)
        .map(Javac::error)
        .toList();
  }

  private static CompileError error(Diagnostic<? extends JavaFileObject> diagnostic) {
    // The root locale is the compiler's English. Asking for English would fall back on the default.
    String text = shortened(diagnostic.getMessage(Locale.ROOT));
    if (!(diagnostic.getSource() instanceof MemoryFiles.Input input)
        || diagnostic.getPosition() < 0) {
      return new CompileError("", 0, 0, text, "");
    }
    String all = input.source.text();
    int position = (int) Math.min(diagnostic.getPosition(), all.length());
    int start = all.lastIndexOf('\n', position - 1) + 1;
    int end = all.indexOf('\n', position);
    String code = shortened(all.substring(start, end < 0 ? all.length() : end));
    return new CompileError(
        input.source.path(), (int) diagnostic.getLineNumber(), position - start + 1, text, code);
  }

  private static String shortened(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "...";
  }
}
