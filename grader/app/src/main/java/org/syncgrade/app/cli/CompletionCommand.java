package org.syncgrade.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(syncgrade completion)")
final class CompletionCommand extends Subcommand {
  @Override
  protected int run() {
    commandLine().getOut().print(AutoComplete.bash("syncgrade", commandLine().getParent()));
    return Exit.OK;
  }
}
