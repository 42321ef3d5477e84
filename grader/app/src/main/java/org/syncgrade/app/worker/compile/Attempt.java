package org.syncgrade.app.worker.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;

/** One run of the compiler, and all that is learnt from it. */
final class Attempt implements TaskListener, DiagnosticListener<JavaFileObject> {
  /**
   * Puts first the failure that has most to say about the student's own mistake. An old level may
   * have fewer errors only because an unknown {@code var} hides the rest.
   */
  static final Comparator<Attempt> FURTHEST =
      Comparator.comparing((Attempt it) -> it.problems().stream().anyMatch(Problem::blamesLevel))
          .thenComparing(it -> !it.syntax.isEmpty())
          .thenComparing(it -> -Math.min(it.level, Toolchain.BASELINE))
          .thenComparing(it -> it.problems().size());

  final MemoryFiles files;

  /** What the compiler is shown of each file from which something was left out. */
  final Map<SourceFile, String> tidied;

  final List<Imports.Missing> missing = new ArrayList<>();
  final List<Feature> newerApi = new ArrayList<>();

  private final Map<MemoryFiles.Input, CompilationUnitTree> units = new LinkedHashMap<>();
  private final List<SourceFile> read = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> syntax = new ArrayList<>();
  private final int level;
  private boolean parsing;

  Attempt(int level, MemoryFiles files, Map<SourceFile, String> tidied) {
    this.level = level;
    this.files = files;
    this.tidied = new HashMap<>(tidied);
  }

  /** Runs a task that reports to this, and leaves in {@link #tidied} what to try next. */
  void run(JavacTask task) {
    task.addTaskListener(this);
    try {
      task.analyze();
      if (!problems.isEmpty()) {
        units.forEach((input, tree) -> inspect(task, input, tree));
      }
      task.generate(); // Even after an error, since it closes the compiler's files.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (problems.isEmpty()) {
        throw new CompilerCrash(e);
      }
    } finally {
      units.clear();
    }
  }

  /** Returns the errors. After one of syntax, the others would only mislead. */
  List<Problem> problems() {
    return syntax.isEmpty() ? problems : syntax;
  }

  boolean succeeded() {
    return problems.isEmpty();
  }

  /** Returns the files that the compiler has needed. */
  List<SourceFile> read() {
    return read;
  }

  /** Takes over the imports with {@code *} that were left out, where a name is now unknown. */
  void inherit(Attempt earlier) {
    List<Imports.Missing> needed =
        earlier.missing.stream()
            .filter(Imports.Missing::onDemand)
            .filter(it -> problems.stream().anyMatch(problem -> couldBeFrom(it, problem)))
            .toList();
    missing.addAll(0, needed);
    problems.addAll(0, needed.stream().map(Imports.Missing::problem).toList());
  }

  private boolean couldBeFrom(Imports.Missing library, Problem problem) {
    boolean members = library.problem().error().code().contains("static");
    String text = problem.error().text();
    return problem.isUnknownName()
        && missing.stream()
            .noneMatch(
                it ->
                    text.matches(
                        "(?s).*(symbol: +\\w+|package) "
                            + Pattern.quote(it.simpleName())
                            + "\\b.*"))
        && problem.error().file().equals(library.problem().error().file())
        && !text.matches("(?s).*location: +(variable|package) .*")
        && (members || text.matches("(?s).*(symbol: +(class|variable)|package) \\p{Lu}.*"));
  }

  private void inspect(JavacTask task, MemoryFiles.Input input, CompilationUnitTree tree) {
    List<Problem> own = problems.stream().filter(it -> input.source.equals(it.source())).toList();
    FailedUnit unit = new FailedUnit(task, tree, input, own);
    if (!own.isEmpty()) {
      newerApi.addAll(NewerApi.in(unit));
    }
    if (syntax.isEmpty()) {
      Imports imports = new Imports(unit);
      missing.addAll(imports.missing());
      String text = imports.tidied();
      if (!text.equals(input.text)) {
        tidied.put(input.source, text);
      }
    }
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      Problem problem = Problem.of(diagnostic);
      problems.add(problem);
      if (parsing) {
        syntax.add(problem);
      }
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      parsing = true;
      read.add(files.inputOf(event.getSourceFile()).source);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      parsing = false;
      units.put(files.inputOf(event.getSourceFile()), event.getCompilationUnit());
    }
  }
}
