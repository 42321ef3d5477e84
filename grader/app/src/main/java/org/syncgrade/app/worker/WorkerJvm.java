package org.syncgrade.app.worker;

import java.util.List;

/** The settings of a JVM that runs the engine. */
public final class WorkerJvm {
  /** With the JVM's own needs and the parent, this fits a container of 768 MB. */
  static final int HEAP_MEGABYTES = 320;

  /** All options that do not depend on where the worker lives. */
  public static final List<String> OPTIONS =
      List.of(
          "-Xmx" + HEAP_MEGABYTES + "m",
          "-Xms64m",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          // Each solution brings new classes, for which optimised code would be thrown away.
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-XX:-OmitStackTraceInFastThrow", // Or a hot exception loses the student's line.
          "-XX:-CreateCoredumpOnCrash",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+EnableDynamicAgentLoading",
          "-Djdk.attach.allowAttachSelf=true",
          "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED",
          "--add-opens=java.base/java.lang=ALL-UNNAMED", // The engine reads the JDK's objects.
          "-Dfile.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-Djava.awt.headless=true");

  private WorkerJvm() {}
}
