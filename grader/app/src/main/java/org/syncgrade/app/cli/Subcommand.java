package org.syncgrade.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.Libraries;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.scoring.grading.FolderBuilder;
import org.syncgrade.app.scoring.grading.GraderException;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.engine.trace.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share: the common options, and errors that end in a sentence and an exit code.
 */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n")
public abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--rubric",
      paramLabel = "FILE",
      order = 100,
      description = "The rubric. Default: ./rubric.yml, else the built-in one.")
  @Nullable Path rubricFile;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      order = 101,
      description = "The language of feedback. Default: that of the locale.")
  Language language = Language.ofLocale();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 102,
      description = "Show this help.")
  boolean help;

  private @Nullable FolderBuilder folders;
  private AssignmentRegistry syllabus = AssignmentRegistry.INSTALLED;

  /** For picocli, which fills in the options. */
  protected Subcommand() {}

  /** Does the work, and returns one of the codes of {@link Exit}. */
  protected abstract int run() throws IOException;

  @Override
  public final Integer call() {
    try {
      return runUnwrapped();
    } catch (UsageException e) {
      return fail(Exit.USAGE, e.reason());
    } catch (GraderException e) {
      return fail(Exit.UNDECIDED, e.reason());
    } catch (CancellationException e) {
      return Exit.UNDECIDED;
    } catch (IOException e) {
      return fail(e);
    } catch (UncheckedIOException e) {
      return fail(requireNonNull(e.getCause()));
    } catch (RuntimeException | Error e) {
      if (System.getenv("SYNCGRADE_DEBUG") != null) {
        e.printStackTrace(commandLine().getErr());
      }
      return fail(Exit.UNDECIDED, Message.of("cli.failed", e));
    }
  }

  /**
   * Reads the rubric of {@code --rubric}, else that of the current folder, else the built-in one.
   * That has the jars of the current folder's {@code lib/}.
   */
  protected final Rubric rubric() throws IOException {
    if (folders == null) {
      folders = new FolderBuilder(this::sandbox, submissions());
    }
    Path file = rubricFile == null ? FileNames.typed(Rubric.FILE_NAME) : rubricFile;
    return adopt(
        rubricFile != null || Files.exists(file)
            ? Rubric.read(file, folders)
            : Rubric.builtIn().with(Libraries.in(List.of(file.resolveSibling(Libraries.FOLDER)))));
  }

  /** Takes the titles of a rubric's own assignments into all that is printed from now on. */
  final Rubric adopt(Rubric rubric) {
    syllabus = rubric.syllabus();
    return rubric;
  }

  /** Returns the confinement of this command's workers. */
  Sandbox sandbox() {
    return Sandbox.whereItWorks();
  }

  /** Returns where the students' work is, from which no checks are ever taken. */
  List<Path> submissions() {
    return List.of();
  }

  /** Returns the renderer for the language of {@code --lang}. */
  protected final Messages messages() {
    return Messages.in(language).with(syllabus.titles());
  }

  /** Returns standard output. */
  protected final Terminal out() {
    return new Terminal(commandLine().getOut(), commandLine().getColorScheme().ansi().enabled());
  }

  /** Returns standard error. */
  protected final Terminal err() {
    return new Terminal(commandLine().getErr(), false);
  }

  /** Returns picocli's view of this command, which has the raw streams. */
  protected final CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }

  private int runUnwrapped() throws IOException {
    try {
      return run();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private int fail(IOException failure) {
    if (failure instanceof FileSystemException about) {
      String file = String.valueOf(about.getFile());
      if (about instanceof AtomicFile.InUse) {
        return fail(Exit.USAGE, Message.of("batch.in-use", file));
      } else if (about instanceof NoSuchFileException) {
        return fail(Exit.USAGE, Message.of("cli.no-such-file", file));
      } else if (about instanceof AccessDeniedException) {
        return fail(Exit.USAGE, Message.of("cli.denied", file));
      } else if (about instanceof NotDirectoryException
          || about instanceof FileAlreadyExistsException) {
        return fail(Exit.USAGE, Message.of("cli.not-a-folder", file));
      } else if (String.valueOf(about.getReason()).endsWith(" a directory")) {
        return fail(Exit.USAGE, Message.of("cli.io", String.valueOf(about.getMessage())));
      }
    }
    return fail(
        Exit.UNDECIDED,
        Message.of("cli.io", Objects.toString(failure.getMessage(), failure.toString())));
  }

  /** Errors are not wrapped, so that editors and {@code grep} find a file and line in one piece. */
  private int fail(int code, Message reason) {
    err().line("syncgrade: " + messages().text(reason).replace('\n', ' '));
    return code;
  }
}
