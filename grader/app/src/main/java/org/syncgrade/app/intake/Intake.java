package org.syncgrade.app.intake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one submission, or a class of them. The input is only ever read. */
public final class Intake {
  private Intake() {}

  /**
   * Reads one submission: a file or folder.
   *
   * @throws IOException if there is no such path, or this machine fails
   */
  public static HandIn read(Path submission) throws IOException {
    Path root = submission.toRealPath();
    Path base = Files.isDirectory(root) ? root : root.resolve("..").normalize();
    List<SourceFile> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).sorted().toList()) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        sources.add(new SourceFile(base.relativize(file).toString().replace('\\', '/'), text));
      }
    }
    return new HandIn(senderOf(root), List.copyOf(sources), Optional.empty(), List.of());
  }

  /** Splits a folder with one entry for each student. */
  public static Download split(Path download) throws IOException {
    try (Stream<Path> children = Files.list(download)) {
      return new Folders(
          children.filter(Files::isDirectory).sorted().<Download.Entry>map(Folder::new).toList());
    }
  }

  private static Sender senderOf(Path path) {
    return Sender.of(String.valueOf(path.getFileName()));
  }

  private record Folders(List<Download.Entry> entries) implements Download {
    @Override
    public void close() {}
  }

  private record Folder(Path path) implements Download.Entry {
    @Override
    public Sender sender() {
      return senderOf(path);
    }

    @Override
    public HandIn read() throws IOException {
      return Intake.read(path);
    }
  }
}
