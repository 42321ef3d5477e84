package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.OriginalFiles;
import org.syncgrade.app.intake.SafePaths;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;

/** Keeps each student's files as they were handed in, and their sources in UTF-8. */
final class StudentFiles {
  static final String SOURCES = "sources";

  /** Holds the digest of the files once they are all there, so that they are copied only once. */
  private static final String STAMP = "files.sha256";

  private final OutputFolder out;

  StudentFiles(OutputFolder out) {
    this.out = out;
  }

  /**
   * Brings a student's folder up to date with the download.
   *
   * @param sources none for all but one member of a team, lest JPlag find the team copying itself
   */
  Line.Received keep(String key, Optional<Download.Entry> work, List<SourceFile> sources)
      throws IOException {
    Optional<OriginalFiles> files =
        work.isEmpty() ? Optional.empty() : Optional.of(work.get().files());
    String digest = files.map(OriginalFiles::digest).orElse("");
    Path folder = folder(out.path(), key);
    Path decoded = vacateSources(key);
    if (vacate(key, digest)) {
      if (files.isPresent()) {
        files.get().copyTo(folder.resolve(ClassOutcome.FILES));
      }
      Files.writeString(folder.resolve(STAMP), digest);
    }
    SafePaths paths = new SafePaths(decoded);
    for (SourceFile source : sources) {
      Files.writeString(
          paths.place(FileKinds.stem(source.path()) + ".java"),
          new String(source.text().getBytes(UTF_8), UTF_8));
    }
    return work.map(
            entry ->
                new Line.Received(
                    entry.names(), entry.superseded(), digest, files.orElseThrow().leftOut()))
        .orElse(Line.Received.NOTHING);
  }

  /** Takes over a student's files from the output folder of a shard. */
  void copy(Path shard, Line line) throws IOException {
    Path from = folder(shard, line.key());
    Path to = folder(out.path(), line.key());
    Path decoded = vacateSources(line.key());
    if (vacate(line.key(), line.received().digest())) {
      copyIfPresent(from.resolve(ClassOutcome.FILES), to.resolve(ClassOutcome.FILES));
      Files.writeString(to.resolve(STAMP), line.received().digest());
    }
    copyIfPresent(FileNames.resolve(shard.resolve(SOURCES), line.key()), decoded);
  }

  /** Makes room unless the files are these already. A marker may have written in the old ones. */
  private boolean vacate(String key, String digest) throws IOException {
    Path folder = Files.createDirectories(folder(out.path(), key));
    Path stamp = folder.resolve(STAMP);
    Path files = folder.resolve(ClassOutcome.FILES);
    boolean whole = Files.exists(stamp) && Files.size(stamp) > 0;
    if (whole && Files.readString(stamp).equals(digest) && Files.exists(files)) {
      return false;
    }
    if (Files.exists(files) && whole) {
      out.setAside(files, key + "-" + ClassOutcome.FILES);
    } else if (Files.exists(files)) {
      PathUtils.deleteDirectory(files);
    }
    Files.deleteIfExists(stamp);
    return true;
  }

  /** Removes a student's decoded sources. A folder of that name that no run wrote is only moved. */
  Path vacateSources(String key) throws IOException {
    Path sources = FileNames.resolve(out.path().resolve(SOURCES), key);
    if (Files.isDirectory(sources) && Files.exists(folder(out.path(), key).resolve(STAMP))) {
      PathUtils.deleteDirectory(sources);
    } else if (Files.exists(sources)) {
      out.setAside(sources, key + "-" + SOURCES);
    }
    return sources;
  }

  private static void copyIfPresent(Path from, Path to) throws IOException {
    if (Files.isDirectory(from)) {
      try (Stream<Path> paths = Files.walk(from)) {
        for (Path path : paths.toList()) {
          if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(to.resolve(from.relativize(path)));
          } else if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            Files.copy(path, to.resolve(from.relativize(path)));
          }
        }
      }
    }
  }

  private static Path folder(Path output, String key) {
    return requireNonNull(ClassOutcome.resultFile(output, key).getParent());
  }
}
