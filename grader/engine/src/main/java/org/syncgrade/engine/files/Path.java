package org.syncgrade.engine.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Disk;
import org.syncgrade.engine.model.GivenFiles;

/** Stands for {@code java.nio.file.Path}, as on Linux. A backslash counts as a slash. */
@SuppressWarnings("IterablePathParameter")
public interface Path extends Comparable<Path>, Iterable<Path> {
  static Path of(String first, String... more) {
    String text =
        Stream.concat(Stream.of(first), Stream.of(more))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining("/"));
    return new PathName(PathName.tidy(text));
  }

  default boolean isAbsolute() {
    return Disk.isAbsolute(toString());
  }

  default @Nullable Path getRoot() {
    return PathName.isRooted(this) ? of("/") : null;
  }

  default @Nullable Path getFileName() {
    return getNameCount() == 0 ? null : getName(getNameCount() - 1);
  }

  default @Nullable Path getParent() {
    int count = getNameCount();
    return count <= 1
        ? (count == 0 ? null : getRoot())
        : PathName.join(PathName.isRooted(this), PathName.namesIn(this).subList(0, count - 1));
  }

  default int getNameCount() {
    return PathName.namesIn(this).size();
  }

  default Path getName(int index) {
    return subpath(index, index + 1);
  }

  default Path subpath(int from, int to) {
    if (from < 0 || from >= to || to > getNameCount()) {
      throw new IllegalArgumentException();
    }
    return PathName.join(false, PathName.namesIn(this).subList(from, to));
  }

  default boolean startsWith(Path other) {
    return PathName.isRooted(this) == PathName.isRooted(other)
        && Collections.indexOfSubList(PathName.namesIn(this), PathName.namesIn(other)) == 0;
  }

  default boolean startsWith(String other) {
    return startsWith(of(other));
  }

  default boolean endsWith(Path other) {
    int from = getNameCount() - other.getNameCount();
    return PathName.isRooted(other)
        ? equals(other)
        : from >= 0 && subpath(from, getNameCount()).equals(other);
  }

  default boolean endsWith(String other) {
    return endsWith(of(other));
  }

  default Path normalize() {
    return PathName.join(PathName.isRooted(this), PathName.normalNamesIn(this));
  }

  default Path resolve(Path other) {
    return other.isAbsolute() ? other : of(toString(), other.toString());
  }

  default Path resolve(String other) {
    return resolve(of(other));
  }

  default Path resolveSibling(Path other) {
    Path parent = getParent();
    return parent == null ? requireNonNull(other) : parent.resolve(other);
  }

  default Path resolveSibling(String other) {
    return resolveSibling(of(other));
  }

  default Path relativize(Path other) {
    if (isAbsolute() != other.isAbsolute()) {
      throw new IllegalArgumentException("'other' is different type of Path");
    } else if (toString().isEmpty()) {
      return other;
    }
    List<String> from = PathName.normalNamesIn(this);
    List<String> to = PathName.normalNamesIn(other);
    int shared = 0;
    while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    if (from.subList(shared, from.size()).contains("..")) {
      throw new IllegalArgumentException("Unable to compute relative path from " + this);
    }
    List<String> way = new ArrayList<>(Collections.nCopies(from.size() - shared, ".."));
    way.addAll(to.subList(shared, to.size()));
    return PathName.join(false, way);
  }

  default Path toAbsolutePath() {
    return of(GivenFiles.WORKING).resolve(this);
  }

  default Path toRealPath(LinkOption... options) throws IOException {
    Disk.current().get(toString());
    return of(Disk.locate(toString()));
  }

  default File toFile() {
    return new File(toString());
  }

  @Override
  default Iterator<Path> iterator() {
    return PathName.namesIn(this).stream().map(name -> of(name)).toList().iterator();
  }

  @Override
  default int compareTo(Path other) {
    return toString().compareTo(other.toString());
  }

  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}
