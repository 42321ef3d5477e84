package org.syncgrade.app.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.intake.tree.Disk;
import org.syncgrade.app.intake.tree.Node;

/** Reads one submission, or a class of them. The input is only ever read. */
public final class Intake {
  private Intake() {}

  /**
   * How to split a download.
   *
   * @param namePattern how entries are named, where no platform's way fits
   * @param assignmentIds the names that mark a folder as part of one student's work
   * @param hidden real paths that are no part of the download, such as the output folder
   */
  public record Options(Optional<String> namePattern, Set<String> assignmentIds, Set<Path> hidden) {
    /** Recognises everything by itself. */
    public static final Options DEFAULT = new Options(Optional.empty(), Set.of(), Set.of());
  }

  /**
   * Reads one submission: a file, folder or archive.
   *
   * @throws IOException if there is no such path, or this machine fails
   */
  public static HandIn read(Path submission) throws IOException {
    Node node = Disk.at(submission, Set.of());
    return SourceCollector.collect(Sender.of(Naming.stem(node)), List.of(node));
  }

  /** Splits a download that needs no options. */
  public static Download split(Path download) throws IOException {
    return split(download, Options.DEFAULT);
  }

  /**
   * Splits a folder or archive with one entry for each student, or a platform's bulk download.
   *
   * @throws Refusal if the download as a whole cannot be read, or the pattern is wrong
   */
  public static Download split(Path download, Options options) throws IOException {
    Optional<Naming> pattern = Optional.empty();
    if (options.namePattern().isPresent()) {
      pattern = Optional.of(new PatternNaming(options.namePattern().get()));
    }
    return new Splitter(pattern, options.assignmentIds())
        .split(Disk.at(download, options.hidden()));
  }
}
