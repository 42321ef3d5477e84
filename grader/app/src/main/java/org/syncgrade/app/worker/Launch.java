package org.syncgrade.app.worker;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.bytebuddy.agent.Installer;
import org.syncgrade.app.intake.encoding.Arguments;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Catalogue;

/** How a worker JVM is started: the parent's own Java, a capped heap and a private folder. */
final class Launch {
  private static final String POINTER = "class-path.jar";

  private Launch() {}

  /**
   * Makes a worker's folder. On Windows a JVM can load no agent from a folder whose name the code
   * page lacks, as that of a Chinese user on an English system.
   */
  static Path newFolder() throws IOException {
    File temporary = new File(System.getProperty("java.io.tmpdir"));
    String common = System.getenv("ProgramData");
    boolean usable = common == null || Arguments.canCarry(temporary.getCanonicalPath());
    return Files.createTempDirectory(usable ? temporary.toPath() : Path.of(common), "syncgrade-")
        .toAbsolutePath();
  }

  /**
   * Prepares a worker that lives in {@code folder}, and writes the JVM's complaints to {@code log}.
   */
  static ProcessBuilder worker(Path folder, Path log, Sandbox sandbox, Duration backstop)
      throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> command = sandbox.around(command(folder, classes, backstop), folder, classes);
    Path start = sandbox.isOn() ? folder.getRoot() : folder;
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(start.toFile()).redirectError(log.toFile());
    // The JVM decodes paths by the locale, so a path that is not ASCII needs that much to stay.
    boolean ascii = command.stream().flatMapToInt(String::chars).allMatch(c -> c < 128);
    builder
        .environment()
        .keySet()
        .retainAll(ascii ? Set.of() : Set.of("LC_ALL", "LC_CTYPE", "LANG"));
    return builder;
  }

  private static List<String> command(Path folder, Path classes, Duration backstop)
      throws IOException {
    List<Path> entries = Stream.concat(classPath().stream(), Stream.of(classes)).toList();
    String classPath =
        entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    if (!Arguments.canCarry(classPath)) {
      writePointer(folder.resolve(POINTER), entries);
      classPath = folder.resolve(POINTER).toString();
    }
    List<String> command = new ArrayList<>(List.of(java().toString()));
    agentJar().ifPresent(jar -> command.add("-javaagent:" + jar));
    command.addAll(WorkerJvm.OPTIONS);
    Collections.addAll(
        command,
        "-Djava.io.tmpdir=" + folder,
        "-Dsyncgrade.classes=" + classes,
        "-cp",
        classPath,
        WorkerMain.class.getName(),
        folder.toString(),
        String.valueOf(backstop.toSeconds()));
    return command;
  }

  /** A manifest can name a path that the command line cannot. */
  private static void writePointer(Path jar, List<Path> entries) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            entries.stream()
                .map(entry -> entry.toUri().toASCIIString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  static Path javaHome() {
    return Path.of(System.getProperty("java.home"));
  }

  static Path java() {
    return javaHome().resolve("bin").resolve("java");
  }

  /**
   * Lincheck needs an agent. One that it attached later would open a socket in the system's
   * temporary folder, which a killed worker leaves behind.
   */
  private static Optional<Path> agentJar() throws IOException {
    Path jar = location(ByteBuddyAgent.class);
    if (!Files.isRegularFile(jar) || !jar.toString().matches("[ -~&&[^=]]*")) {
      return Optional.empty(); // The option cannot name such a path.
    }
    try (JarFile file = new JarFile(jar.toFile())) {
      return Optional.ofNullable(file.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue("Premain-Class"))
          .filter(Installer.class.getName()::equals)
          .map(agent -> jar);
    }
  }

  /**
   * Returns syncgrade's jar and those of further catalogues. The rest of the parent's class path is
   * left out, since under a build tool it holds the student's own classes.
   */
  static List<Path> classPath() {
    Path own = location(Launch.class);
    if (own.equals(location(Assignment.class))) {
      Stream<Path> catalogues =
          ServiceLoader.load(Catalogue.class).stream().map(provider -> location(provider.type()));
      return Stream.concat(Stream.of(own), catalogues).distinct().toList();
    }
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }

  private static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
