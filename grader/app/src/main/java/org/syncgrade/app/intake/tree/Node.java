package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A file, folder or link, on the disk or in an archive. */
public sealed interface Node {
  /** Returns its own name, with no path. */
  String name();

  /** A folder, which is listed only on demand. */
  record Folder(String name, Listing listing) implements Node {
    /** Returns what it holds, ordered by name. */
    public List<Node> children() throws IOException {
      return listing.list().stream().sorted(Comparator.comparing(Node::name)).toList();
    }
  }

  /**
   * A file, which is read only on demand.
   *
   * @param location where it is on the disk; empty for an archive's entry
   */
  record File(String name, long size, Optional<Path> location, Content content) implements Node {
    /** Returns its first {@code count} bytes, or all if there are fewer. */
    public byte[] head(int count) throws IOException {
      try (InputStream in = content.open()) {
        return in.readNBytes(count);
      }
    }
  }

  /** A link, pipe or device. It is never followed or opened. */
  record Link(String name) implements Node {}

  /** Lists a folder. */
  interface Listing {
    List<Node> list() throws IOException;
  }

  /** Opens a file. */
  interface Content {
    InputStream open() throws IOException;
  }

  /** Returns the same thing under another name. */
  default Node named(String other) {
    if (this instanceof File file) {
      return new File(other, file.size(), file.location(), file.content());
    }
    return this instanceof Folder folder ? new Folder(other, folder.listing()) : new Link(other);
  }
}
