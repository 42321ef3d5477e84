package org.syncgrade.app.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Message;

/** Whether workers run under bubblewrap, the third layer of protection, and if not, why not. */
public final class Sandbox {
  /** No confinement, by the user's choice. */
  public static final Sandbox OFF = new Sandbox(null, "switchedOff", "");

  private static @Nullable Sandbox probed;

  private final @Nullable Bubblewrap bubblewrap;
  private final String state;
  private final String detail;

  private Sandbox(@Nullable Bubblewrap bubblewrap, String state, String detail) {
    this.bubblewrap = bubblewrap;
    this.state = state;
    this.detail = detail;
  }

  /** Returns a sandbox that is on if this machine can start Java in one. */
  public static synchronized Sandbox whereItWorks() {
    if (probed == null) {
      probed = probe();
    }
    return probed;
  }

  /** Tells whether workers are confined. */
  public boolean isOn() {
    return bubblewrap != null;
  }

  /** Says which layers of protection are on. */
  public Message layers() {
    return Message.of("sandbox." + state, detail);
  }

  /** Says why a run that requires the sandbox cannot have it. */
  public Message refusal() {
    return Message.of("sandbox.required." + state, detail);
  }

  List<String> around(List<String> command, Path folder, Path subfolder) {
    return bubblewrap == null ? command : bubblewrap.around(command, folder, subfolder);
  }

  /** To be installed is not enough: containers and some distributions deny it its namespaces. */
  private static Sandbox probe() {
    if (!System.getProperty("os.name").equals("Linux")) {
      return new Sandbox(null, "notLinux", "");
    }
    Optional<Path> program = Bubblewrap.find();
    if (program.isEmpty()) {
      return new Sandbox(null, "missing", "");
    }
    try {
      Bubblewrap bubblewrap = new Bubblewrap(program.get(), Launch.javaHome(), Launch.classPath());
      List<String> java = List.of(Launch.java().toString(), "-Xmx16m", "-Xint", "-version");
      Path folder = Path.of(System.getProperty("java.io.tmpdir"), "syncgrade-0").toAbsolutePath();
      ProcessBuilder builder = new ProcessBuilder(bubblewrap.around(java, folder, folder));
      builder.environment().clear();
      Process trial = builder.redirectErrorStream(true).start();
      if (trial.onExit().completeOnTimeout(trial, 1, TimeUnit.MINUTES).join().isAlive()) {
        trial.destroyForcibly();
        return new Sandbox(null, "broken", "bwrap did not end");
      }
      String said = new String(trial.getInputStream().readAllBytes(), UTF_8);
      return trial.exitValue() == 0
          ? new Sandbox(bubblewrap, "on", "")
          : new Sandbox(null, "broken", said.lines().findFirst().orElse(""));
    } catch (IOException failure) {
      return new Sandbox(null, "broken", failure.toString());
    }
  }
}
