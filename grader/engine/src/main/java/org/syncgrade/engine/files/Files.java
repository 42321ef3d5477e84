package org.syncgrade.engine.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Disk;
import org.syncgrade.engine.model.FileNode;
import org.syncgrade.engine.model.GivenFiles;

/** Stands for the everyday methods of {@code java.nio.file.Files}. Each call is one step. */
@SuppressWarnings("StreamResourceLeak")
public final class Files {
  private Files() {}

  public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(List.of(options));
    if (all.contains(StandardOpenOption.WRITE) || all.contains(StandardOpenOption.APPEND)) {
      throw new UnsupportedOperationException("'WRITE' and 'APPEND' are not allowed");
    }
    return new FileInputStream(OpenFile.open(path.toString(), all));
  }

  public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(List.of(options));
    if (all.isEmpty()) {
      Collections.addAll(all, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
    } else if (all.contains(StandardOpenOption.READ)) {
      throw new IllegalArgumentException("READ not allowed");
    } else if (all.contains(StandardOpenOption.APPEND)
        && all.contains(StandardOpenOption.TRUNCATE_EXISTING)) {
      throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
    }
    all.add(StandardOpenOption.WRITE);
    return new FileOutputStream(OpenFile.open(path.toString(), all));
  }

  public static BufferedReader newBufferedReader(Path path) throws IOException {
    return newBufferedReader(path, charsetOf(path));
  }

  public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
    return new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder()));
  }

  public static BufferedWriter newBufferedWriter(Path path, OpenOption... options)
      throws IOException {
    return newBufferedWriter(path, UTF_8, options);
  }

  public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
      throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(newOutputStream(path, options), charset.newEncoder()));
  }

  public static byte[] readAllBytes(Path path) throws IOException {
    return newInputStream(path).readAllBytes();
  }

  public static String readString(Path path) throws IOException {
    return readString(path, charsetOf(path));
  }

  public static String readString(Path path, Charset charset) throws IOException {
    return charset.newDecoder().decode(ByteBuffer.wrap(readAllBytes(path))).toString();
  }

  public static List<String> readAllLines(Path path) throws IOException {
    return readAllLines(path, charsetOf(path));
  }

  public static List<String> readAllLines(Path path, Charset charset) throws IOException {
    return readString(path, charset).lines().collect(Collectors.toCollection(ArrayList::new));
  }

  public static Stream<String> lines(Path path) throws IOException {
    return newBufferedReader(path).lines();
  }

  public static Stream<String> lines(Path path, Charset charset) throws IOException {
    return newBufferedReader(path, charset).lines();
  }

  public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
    requireNonNull(bytes);
    newOutputStream(path, options).write(bytes);
    return path;
  }

  public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
      throws IOException {
    return write(path, lines, UTF_8, options);
  }

  public static Path write(
      Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
      throws IOException {
    try (Writer out = newBufferedWriter(path, charset, options)) {
      for (CharSequence line : lines) {
        out.append(line).append('\n');
      }
    }
    return path;
  }

  public static Path writeString(Path path, CharSequence text, OpenOption... options)
      throws IOException {
    return writeString(path, text, UTF_8, options);
  }

  public static Path writeString(
      Path path, CharSequence text, Charset charset, OpenOption... options) throws IOException {
    ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text.toString()));
    byte[] all = new byte[bytes.remaining()];
    bytes.get(all);
    return write(path, all, options);
  }

  public static boolean exists(Path path, LinkOption... options) {
    return Disk.current().find(path.toString()) != null;
  }

  public static boolean notExists(Path path, LinkOption... options) {
    return !exists(path);
  }

  public static boolean isReadable(Path path) {
    return exists(path);
  }

  public static boolean isWritable(Path path) {
    return exists(path);
  }

  public static boolean isDirectory(Path path, LinkOption... options) {
    return path.toAbsolutePath().toFile().isDirectory();
  }

  public static boolean isRegularFile(Path path, LinkOption... options) {
    return path.toFile().isFile();
  }

  public static boolean isHidden(Path path) {
    return path.toFile().isHidden();
  }

  public static boolean isSymbolicLink(Path path) {
    return false;
  }

  public static boolean isSameFile(Path one, Path other) throws IOException {
    return one.equals(other) || node(one) == node(other);
  }

  public static long size(Path path) throws IOException {
    return node(path).length();
  }

  public static long mismatch(Path one, Path other) throws IOException {
    return isSameFile(one, other) ? -1 : Arrays.mismatch(readAllBytes(one), readAllBytes(other));
  }

  public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
    Disk.current().create(path.toString(), false);
    return path;
  }

  public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    Disk.current().create(path.toString(), true);
    return path;
  }

  public static Path createDirectories(Path path, FileAttribute<?>... attributes)
      throws IOException {
    Path parent = path.getParent();
    if (parent != null && Disk.current().at(parent.toString()) == null) {
      createDirectories(parent);
    }
    return isDirectory(path) ? path : createDirectory(path);
  }

  public static Path createTempFile(
      @Nullable String prefix, @Nullable String suffix, FileAttribute<?>... attributes)
      throws IOException {
    return createTempFile(Path.of(GivenFiles.TEMPORARY), prefix, suffix);
  }

  public static Path createTempFile(
      Path folder, @Nullable String prefix, @Nullable String suffix, FileAttribute<?>... attributes)
      throws IOException {
    return createFile(unused(folder, prefix, Objects.requireNonNullElse(suffix, ".tmp")));
  }

  public static Path createTempDirectory(@Nullable String prefix, FileAttribute<?>... attributes)
      throws IOException {
    return createTempDirectory(Path.of(GivenFiles.TEMPORARY), prefix);
  }

  public static Path createTempDirectory(
      Path folder, @Nullable String prefix, FileAttribute<?>... attributes) throws IOException {
    return createDirectory(unused(folder, prefix, ""));
  }

  public static void delete(Path path) throws IOException {
    Disk.current().delete(path.toString());
  }

  public static boolean deleteIfExists(Path path) throws IOException {
    boolean there = Disk.current().at(path.toString()) != null;
    if (there) {
      delete(path);
    }
    return there;
  }

  public static Path copy(Path from, Path to, CopyOption... options) throws IOException {
    if (node(from) != Disk.current().at(to.toString())) {
      FileNode source = node(from);
      byte[] bytes = source.isFolder() ? null : readAllBytes(from);
      clear(to, options);
      return bytes == null ? createDirectory(to) : write(to, bytes, StandardOpenOption.CREATE_NEW);
    }
    return to;
  }

  public static long copy(InputStream from, Path to, CopyOption... options) throws IOException {
    clear(to, options);
    return from.transferTo(newOutputStream(to, StandardOpenOption.CREATE_NEW));
  }

  public static long copy(Path from, OutputStream to) throws IOException {
    return newInputStream(from).transferTo(to);
  }

  public static Path move(Path from, Path to, CopyOption... options) throws IOException {
    if (node(from) != Disk.current().at(to.toString())) {
      clear(to, options);
      Disk.current().move(from.toString(), to.toString());
    }
    return to;
  }

  public static Stream<Path> list(Path folder) throws IOException {
    return Listing.of(folder, any -> true).paths().stream();
  }

  public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
    return walk(start, Integer.MAX_VALUE);
  }

  public static Stream<Path> walk(Path start, int depth, FileVisitOption... options)
      throws IOException {
    return Listing.walk(start, depth, new ArrayList<>()).stream();
  }

  public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
    return Listing.of(folder, any -> true);
  }

  public static DirectoryStream<Path> newDirectoryStream(Path folder, String glob)
      throws IOException {
    Pattern names = Listing.glob(glob);
    return Listing.of(folder, path -> names.matcher(path.toFile().getName()).matches());
  }

  public static DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    return Listing.of(folder, filter);
  }

  private static FileNode node(Path path) throws IOException {
    return Disk.current().get(path.toString());
  }

  private static Charset charsetOf(Path path) throws IOException {
    return node(path).charset();
  }

  /** Makes room for a copy or a move, if the options say so. */
  private static void clear(Path target, CopyOption... options) throws IOException {
    List<CopyOption> all = List.of(options);
    if (all.contains(StandardCopyOption.REPLACE_EXISTING)
        || all.contains(StandardCopyOption.ATOMIC_MOVE)) {
      deleteIfExists(target);
    }
  }

  private static Path unused(Path folder, @Nullable String prefix, String suffix) {
    for (int number = 1; ; number++) {
      Path path = folder.resolve(Objects.requireNonNullElse(prefix, "") + number + suffix);
      if (Disk.current().at(path.toString()) == null) {
        return path;
      }
    }
  }
}
