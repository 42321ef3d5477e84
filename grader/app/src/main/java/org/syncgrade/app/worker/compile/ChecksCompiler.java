package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.engine.code.ClassSet;

/** Compiles the checks of a course's own assignment, which see more than a student's code does. */
public final class ChecksCompiler {
  private static final List<String> OPTIONS =
      List.of("--release", "17", "-g", "-proc:none", "-implicit:none", "-nowarn");

  private ChecksCompiler() {}

  /** Compiles the sources together, against the whole of syncgrade. */
  public static Javac.Output compile(List<SourceFile> sources) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (MemoryFiles files =
        new MemoryFiles(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8), false)) {
      List<MemoryFiles.Input> units = sources.stream().map(MemoryFiles.Input::new).toList();
      compiler.getTask(Writer.nullWriter(), files, diagnostics, OPTIONS, null, units).call();
      List<CompileError> errors =
          diagnostics.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
              .map(
                  diagnostic ->
                      new CompileError(
                          diagnostic.getSource() instanceof MemoryFiles.Input input
                              ? input.source.path()
                              : "",
                          (int) diagnostic.getLineNumber(),
                          0,
                          diagnostic.getMessage(Locale.ROOT),
                          ""))
              .toList();
      return new Javac.Output(ClassSet.of(files.classes()), errors, sources, Optional.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
