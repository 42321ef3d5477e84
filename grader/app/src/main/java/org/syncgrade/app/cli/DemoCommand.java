package org.syncgrade.app.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.cli.demo.Demo;
import org.syncgrade.app.cli.demo.Lecture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows one of the course's broken examples failing. */
@Command(
    name = "demo",
    description = "Show a classic mistake failing.",
    footer = {"  syncgrade demo", "  syncgrade demo naive-philosophers --lang zh"})
final class DemoCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Which one. Default: list them.")
  @Nullable String name;

  @Override
  protected int run() throws IOException {
    Lecture lecture = new Lecture(out(), messages());
    if (name == null) {
      lecture.list();
    } else if (!lecture.show(Demo.named(name))) {
      err().paragraph(0, messages().text("demo.not-found"));
      return Exit.UNDECIDED;
    }
    return Exit.OK;
  }
}
