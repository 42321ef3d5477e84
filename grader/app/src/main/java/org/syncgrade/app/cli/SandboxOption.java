package org.syncgrade.app.cli;

import org.syncgrade.app.scoring.grading.GraderException;
import org.syncgrade.app.worker.Sandbox;
import picocli.CommandLine.Option;

/** The option of every command that runs somebody's code. */
final class SandboxOption {
  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      order = 90,
      description = "Bubblewrap around the workers: auto (wherever it works), required or off.")
  Use use = Use.AUTO;

  enum Use {
    AUTO,
    REQUIRED,
    OFF
  }

  /**
   * Returns the confinement that was asked for.
   *
   * @throws GraderException if it is required and this machine cannot give it
   */
  Sandbox sandbox() {
    Sandbox sandbox = use == Use.OFF ? Sandbox.OFF : Sandbox.whereItWorks();
    if (use == Use.REQUIRED && !sandbox.isOn()) {
      throw new GraderException(sandbox.refusal());
    }
    return sandbox;
  }
}
