package org.syncgrade.app.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The command that confines a worker on Linux. It starts from an empty file system and adds what
 * Java needs, so submissions and results are out of sight wherever they are kept.
 */
final class Bubblewrap {
  /** Not all of /usr: containers keep their work under /usr/src. */
  private static final List<String> LIBRARIES =
      List.of(
          "/lib",
          "/lib64",
          "/usr/lib",
          "/usr/lib64",
          "/etc/ld.so.cache",
          "/etc/crypto-policies/back-ends/java.config",
          "/nix/store");

  private final List<String> view;

  Bubblewrap(Path program, Path javaHome, List<Path> classPath) throws IOException {
    List<String> words = new ArrayList<>(List.of(program.toString()));
    words.addAll(List.of("--unshare-all", "--cap-drop", "ALL"));
    words.addAll(List.of("--die-with-parent", "--new-session"));
    words.addAll(List.of("--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp"));
    List<Path> visible =
        Stream.concat(
                Stream.concat(LIBRARIES.stream().map(Path::of), Stream.of(javaHome)),
                classPath.stream())
            .filter(Files::exists)
            .toList();
    List<Path> bound = new ArrayList<>();
    for (Path path : Stream.concat(visible.stream(), linkedFrom(javaHome).stream()).toList()) {
      // What lies in a visible folder is visible already, unless it is a link that leads out.
      Path place = bound.stream().anyMatch(path::startsWith) ? path.toRealPath() : path;
      if (bound.stream().noneMatch(place::startsWith)) {
        words.addAll(List.of("--ro-bind", path.toString(), place.toString()));
        bound.add(place);
      }
    }
    view = List.copyOf(words);
  }

  /** Looks for {@code bwrap} on the PATH. */
  static Optional<Path> find() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin");
    return Arrays.stream(path.split(File.pathSeparator))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> new File(folder, "bwrap"))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }

  /** Wraps a command, for which {@code folder} is then a new folder in memory. */
  List<String> around(List<String> command, Path folder, Path subfolder) {
    List<String> words = new ArrayList<>(view);
    words.addAll(List.of("--tmpfs", folder.toString(), "--dir", subfolder.toString()));
    words.addAll(List.of("--remount-ro", "/", "--chdir", folder.toString(), "--"));
    words.addAll(command);
    return words;
  }

  /** Distributions keep a JDK's settings and time zones elsewhere, and link to them. */
  private static List<Path> linkedFrom(Path javaHome) throws IOException {
    List<Path> targets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(javaHome)) {
      for (Path link : files.filter(Files::isSymbolicLink).filter(Files::exists).toList()) {
        if (link.startsWith(javaHome.resolve("conf")) || link.startsWith(javaHome.resolve("lib"))) {
          targets.add(link.resolveSibling(Files.readSymbolicLink(link)).normalize());
        }
      }
    }
    return targets;
  }
}
