package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.scoring.gradebook.GradesTable;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;

/** The folder that a run writes to, held by one process at a time. */
public final class OutputFolder implements Closeable {
  private static final String CACHE = "cache";
  private static final String REMOVED = "removed";
  private static final String LOCK = ".lock";
  private static final Pattern DRAFT =
      Pattern.compile("\\.\\p{XDigit}{8}-[-\\p{XDigit}]{27}\\.tmp");
  private static final List<String> WRITTEN =
      Stream.concat(
              GradesTable.FILES.stream(),
              Stream.of(
                  ClassOutcome.STUDENTS,
                  CACHE,
                  REMOVED,
                  Run.FILE_NAME,
                  Gradebook.FILE_NAME,
                  HandInsTable.FILE_NAME,
                  StudentFiles.SOURCES,
                  "index.html"))
          .toList();

  private final Path path;
  private final FileChannel lock;
  private final List<Path> inUse = new ArrayList<>();

  private OutputFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /**
   * Checks that a run into {@code folder} would leave its inputs alone.
   *
   * @return the real path that the folder has or will have
   * @throws UsageException if it would not
   */
  public static Path requireApart(Path folder, List<Path> inputs) throws IOException {
    Path out = real(folder);
    for (Path given : inputs) {
      Path input = given.toRealPath();
      // Directly inside the input it can be left out, unless it is somebody's hand-in.
      boolean inside =
          out.startsWith(input) && !(input.equals(out.getParent()) && isOursOrNew(out));
      if (inside || WRITTEN.stream().anyMatch(name -> input.startsWith(out.resolve(name)))) {
        throw new UsageException("batch.overlap", folder, given);
      }
    }
    return out;
  }

  /**
   * Makes the folder if need be, and waits until no other run holds it. The system frees the lock
   * of a run that is killed.
   *
   * @param waiting is told if there is a wait
   * @throws UsageException if the folder holds somebody else's {@code students}
   */
  public static OutputFolder open(Path folder, Runnable waiting) throws IOException {
    if (!isOursOrNew(folder.resolve(ClassOutcome.STUDENTS))
        && !isOursOrNew(folder)
        && !Files.exists(folder.resolve(Run.FILE_NAME))) {
      throw new UsageException("batch.foreign", folder);
    }
    Path path = Files.createDirectories(real(folder));
    FileChannel lock =
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        waiting.run();
        lock.lock();
      }
      OutputFolder out = new OutputFolder(path, lock);
      out.deleteDrafts();
      return out;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Returns where it is. */
  public Path path() {
    return path;
  }

  Path cache() {
    return path.resolve(CACHE);
  }

  /** Marks the folder as unfinished, so that a run cut short cannot be merged. */
  void begin() throws IOException {
    Files.deleteIfExists(path.resolve(Run.FILE_NAME));
  }

  /**
   * Writes a file that people open. If another program holds it, as Excel does on Windows, it stays
   * as it is and the run goes on.
   */
  public void write(Path file, byte[] bytes) throws IOException {
    write(file, bytes, AtomicFile::write);
  }

  void write(Path file, byte[] bytes, Form.Writer writer) throws IOException {
    try {
      if (!holds(file, bytes)) {
        writer.write(file, bytes);
      }
    } catch (AtomicFile.InUse held) {
      inUse.add(file);
    }
  }

  /** Deletes a file that an earlier run wrote and that would now mislead. */
  public void discard(Path file) throws IOException {
    try {
      Files.deleteIfExists(file);
    } catch (FileSystemException held) {
      inUse.add(file);
    }
  }

  /** Returns the files that are out of date because another program held them. */
  public List<Path> inUse() {
    return List.copyOf(inUse);
  }

  /** Writes a result, unless the file says the same already. */
  void publish(Path file, StudentResult result, Messages messages) throws IOException {
    byte[] json = ResultFile.toJson(result, messages).getBytes(UTF_8);
    if (!holds(file, json)) {
      AtomicFile.write(file, json);
    }
  }

  private static boolean holds(Path file, byte[] bytes) throws IOException {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (FileSystemException unreadable) {
      return false;
    }
  }

  /** Moves a folder into {@code removed}, under this name or one like it. */
  synchronized void setAside(Path folder, String name) throws IOException {
    Path removed = Files.createDirectories(path.resolve(REMOVED));
    Path target = FileNames.resolve(removed, name);
    for (int n = 2; Files.exists(target); n++) {
      target = FileNames.resolve(removed, name + "~" + n);
    }
    try {
      Files.move(folder, target);
    } catch (FileSystemException held) {
      throw new AtomicFile.InUse(folder, held);
    }
  }

  /** Moves the folders of everybody else out of {@code students}, and returns their names. */
  List<String> setAsideAllBut(Set<String> keys) throws IOException {
    Path students = Files.createDirectories(path.resolve(ClassOutcome.STUDENTS));
    Set<String> kept =
        keys.stream().map(key -> key.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    List<Path> others;
    try (Stream<Path> folders = Files.list(students)) {
      others =
          folders
              .filter(Files::isDirectory)
              .filter(it -> !kept.contains(FileNames.of(it).toLowerCase(Locale.ROOT)))
              .sorted()
              .toList();
    }
    for (Path other : others) {
      new StudentFiles(this).vacateSources(FileNames.of(other));
      setAside(other, FileNames.of(other));
    }
    return others.stream().map(FileNames::of).toList();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** A kill in the middle of a write leaves its draft behind. */
  private void deleteDrafts() throws IOException {
    for (Path folder : List.of(path, cache(), path.resolve(ClassOutcome.STUDENTS))) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder, folder.equals(path) ? 1 : 2)) {
          for (Path draft :
              files.filter(file -> DRAFT.matcher(FileNames.of(file)).matches()).toList()) {
            Files.delete(draft);
          }
        }
      }
    }
  }

  private static boolean isOursOrNew(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || Files.exists(folder.resolve(LOCK))) {
      return true;
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.findAny().isEmpty();
    }
  }

  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return Files.exists(absolute) || parent == null
        ? absolute.toRealPath()
        : real(parent).resolve(parent.relativize(absolute)).normalize();
  }
}
