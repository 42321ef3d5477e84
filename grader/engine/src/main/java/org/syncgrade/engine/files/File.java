package org.syncgrade.engine.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Disk;
import org.syncgrade.engine.model.FileNode;
import org.syncgrade.engine.model.GivenFiles;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** Stands for {@code java.io.File}, as on Linux. A backslash counts as a slash. */
public class File implements Serializable, Comparable<File>, Stateful {
  private static final long serialVersionUID = 1;

  final String path;

  /** Something that may fail, which these methods only answer with {@code false}. */
  private interface Change {
    void make(Disk disk) throws IOException;
  }

  public File(String name) {
    path = PathName.tidy(name);
  }

  public File(@Nullable String parent, String child) {
    this(parent == null ? child : parent + "/" + requireNonNull(child));
  }

  public File(@Nullable File parent, String child) {
    this(parent == null ? null : parent.path, child);
  }

  public static String separator() {
    return "/";
  }

  public static char separatorChar() {
    return '/';
  }

  public static String pathSeparator() {
    return ":";
  }

  public static char pathSeparatorChar() {
    return ':';
  }

  public static File createTempFile(String prefix, @Nullable String suffix) throws IOException {
    return createTempFile(prefix, suffix, null);
  }

  public static File createTempFile(String prefix, @Nullable String suffix, @Nullable File folder)
      throws IOException {
    if (prefix.length() < 3) {
      throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short");
    }
    Path around = Path.of(folder == null ? GivenFiles.TEMPORARY : folder.path);
    return Files.createTempFile(around, prefix, suffix).toFile();
  }

  public String getPath() {
    return path;
  }

  public String getName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public @Nullable String getParent() {
    Path parent = Path.of(path).getParent();
    return parent == null ? null : parent.toString();
  }

  public @Nullable File getParentFile() {
    String parent = getParent();
    return parent == null ? null : new File(parent);
  }

  public boolean isAbsolute() {
    return Disk.isAbsolute(path);
  }

  public String getAbsolutePath() {
    return Path.of(path).toAbsolutePath().toString();
  }

  public File getAbsoluteFile() {
    return new File(getAbsolutePath());
  }

  public String getCanonicalPath() {
    return Disk.locate(path);
  }

  public File getCanonicalFile() {
    return new File(getCanonicalPath());
  }

  public Path toPath() {
    return Path.of(path);
  }

  public boolean exists() {
    return node() != null;
  }

  public boolean canRead() {
    return node() != null;
  }

  public boolean canWrite() {
    return node() != null;
  }

  public boolean isDirectory() {
    FileNode node = node();
    return node != null && node.isFolder();
  }

  public boolean isFile() {
    FileNode node = node();
    return node != null && !node.isFolder();
  }

  public boolean isHidden() {
    return getName().startsWith(".");
  }

  public long length() {
    FileNode node = node();
    return node == null ? 0 : node.length();
  }

  public boolean createNewFile() throws IOException {
    try {
      Disk.current().create(path, false);
      return true;
    } catch (FileAlreadyExistsException there) {
      return false;
    }
  }

  public boolean delete() {
    return node() != null && succeeds(disk -> disk.delete(path));
  }

  /** Every file goes with its execution. */
  public void deleteOnExit() {}

  public boolean mkdir() {
    return succeeds(disk -> disk.create(path, true));
  }

  public boolean mkdirs() {
    return node() == null && succeeds(disk -> Files.createDirectories(Path.of(path)));
  }

  public boolean renameTo(File target) {
    FileNode node = node();
    FileNode replaced = Disk.current().at(target.path);
    return node != null
        && !target.getCanonicalPath().startsWith(getCanonicalPath() + "/")
        && (replaced == null || replaced.isFolder() == node.isFolder())
        && succeeds(
            disk ->
                Files.move(
                    Path.of(path), Path.of(target.path), StandardCopyOption.REPLACE_EXISTING));
  }

  public String @Nullable [] list() throws IOException {
    return list(null);
  }

  public String @Nullable [] list(@Nullable FilenameFilter filter) throws IOException {
    return isDirectory()
        ? Disk.current().list(path).stream()
            .filter(name -> filter == null || filter.accept(this, name))
            .toArray(String[]::new)
        : null;
  }

  public File @Nullable [] listFiles() throws IOException {
    return listFiles((FilenameFilter) null);
  }

  public File @Nullable [] listFiles(@Nullable FilenameFilter filter) throws IOException {
    String[] names = list(filter);
    return names == null
        ? null
        : Stream.of(names).map(name -> new File(this, name)).toArray(File[]::new);
  }

  public File @Nullable [] listFiles(@Nullable FileFilter filter) throws IOException {
    return listFiles((folder, name) -> filter == null || filter.accept(new File(folder, name)));
  }

  @Override
  public int compareTo(File other) {
    return path.compareTo(other.path);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof File file && path.equals(file.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode() ^ 1_234_321;
  }

  @Override
  public String toString() {
    return path;
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.addText(path);
  }

  private @Nullable FileNode node() {
    return path.isEmpty() ? null : Disk.current().find(path);
  }

  private static boolean succeeds(Change change) {
    try {
      change.make(Disk.current());
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
