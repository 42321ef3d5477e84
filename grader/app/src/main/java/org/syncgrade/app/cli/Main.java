package org.syncgrade.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.syncgrade.app.intake.encoding.Arguments;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code syncgrade} command. */
@Command(
    name = "syncgrade",
    description = "Grades concurrency homework by searching its interleavings.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ListCommand.class,
      InitCommand.class,
      CheckCommand.class,
      GradeCommand.class,
      MergeCommand.class,
      ExploreCommand.class,
      ReplayCommand.class,
      DemoCommand.class,
      NewCommand.class,
      VerifyCommand.class,
      PackageCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class,
    },
    footerHeading = "%nExamples:%n",
    footer = {"  syncgrade check MyPeterson.java", "  syncgrade grade submissions --out results"})
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command, and exits with its code. */
  public static void main(String[] args) {
    boolean colour = CommandLine.Help.Ansi.AUTO.enabled();
    System.exit(
        run(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            colour,
            Arguments.recover(args)));
  }

  /** Runs a command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, boolean colour, String... args) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("syncgrade " + Version.current());
    requireNonNull(line.getSubcommands().get("help"))
        .getCommandSpec()
        .usageMessage()
        .footerHeading("%nExample:%n")
        .footer("  syncgrade help check");
    line.setOut(out)
        .setErr(err)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                colour ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(Path.class, FileNames::typed)
        .setParameterExceptionHandler((mistake, all) -> wrongCall(mistake));
    try {
      return line.execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int wrongCall(ParameterException mistake) {
    CommandLine line = mistake.getCommandLine();
    if (line.getParent() == null && !(mistake instanceof CommandLine.UnmatchedArgumentException)) {
      line.usage(line.getErr());
      return Exit.USAGE;
    }
    Terminal err = new Terminal(line.getErr(), false);
    err.paragraph(0, String.valueOf(mistake.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
    err.line(
        Messages.in(Language.ofLocale())
            .text("cli.try-help", line.getCommandSpec().qualifiedName()));
    return Exit.USAGE;
  }

  /** UTF-8 whatever the locale, except that a Windows console needs its own code page. */
  @SuppressWarnings("SystemConsoleNull")
  private static PrintWriter writer(FileDescriptor stream) {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    return new PrintWriter(
        new FileOutputStream(stream), true, console == null ? UTF_8 : console.charset());
  }
}
