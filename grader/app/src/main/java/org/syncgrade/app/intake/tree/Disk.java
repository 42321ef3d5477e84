package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.intake.encoding.FileNames;

/** Shows the file system as nodes. */
public final class Disk {
  private Disk() {}

  /**
   * Returns the node at a path that the user named, which alone may be a link.
   *
   * @param hidden real paths to leave out of every listing
   */
  public static Node at(Path path, Set<Path> hidden) throws IOException {
    return node(path.toRealPath(), hidden).named(FileNames.of(path.toAbsolutePath().normalize()));
  }

  private static Node node(Path path, Set<Path> hidden) throws IOException {
    String name = FileNames.of(path);
    BasicFileAttributes kind =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    // A Windows junction calls itself a directory; its real path gives it away.
    if (kind.isDirectory() && (!kind.isOther() || path.toRealPath().equals(path))) {
      return new Node.Folder(name, () -> list(path, hidden));
    }
    return kind.isRegularFile()
        ? new Node.File(name, kind.size(), Optional.of(path), () -> Files.newInputStream(path))
        : new Node.Link(name);
  }

  private static List<Node> list(Path folder, Set<Path> hidden) throws IOException {
    List<Node> children = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
      for (Path path : paths) {
        if (!hidden.contains(path)) {
          children.add(node(path, hidden));
        }
      }
    }
    return children;
  }
}
