package org.syncgrade.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.syncgrade.app.intake.tree.Allowance;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.app.intake.tree.Refusal;
import org.syncgrade.app.text.Sha256;

/** The files of one hand-in, byte for byte. Its own archives stay packed. */
public final class OriginalFiles {
  private static final int MAX_DEPTH = 100;

  private final Allowance allowance = Allowance.forHandIn();
  private final List<Item> items = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final MessageDigest digest = Sha256.digest();

  private record Item(String path, Node.File file) {}

  private OriginalFiles() {}

  static OriginalFiles of(List<Node> parts) throws IOException {
    OriginalFiles files = new OriginalFiles();
    for (Node part : parts) {
      boolean lone = parts.size() == 1 && part instanceof Node.Folder;
      if (!files.visit(part, lone ? "" : part.name(), 0)) {
        break;
      }
    }
    return files;
  }

  /** Returns a digest that changes with any name or byte. It can be asked for once. */
  public String digest() {
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns the paths that cannot be copied, being damaged or past a limit. */
  public List<String> leftOut() {
    return List.copyOf(leftOut);
  }

  /** Writes the files below a new folder, under names that are safe on every system. */
  public void copyTo(Path folder) throws IOException {
    SafePaths paths = new SafePaths(Files.createDirectories(folder));
    for (Item item : items) {
      try (OutputStream out =
          Files.newOutputStream(paths.place(item.path()), StandardOpenOption.CREATE_NEW)) {
        copy(item.file(), out);
      }
    }
  }

  /** Returns false once a limit is reached. */
  private boolean visit(Node node, String path, int depth) throws IOException {
    try {
      allowance.charge(node instanceof Node.File file ? file.size() : 0);
      if (node instanceof Node.Folder folder && depth < MAX_DEPTH) {
        for (Node child : folder.children()) {
          if (!FileKinds.isLitter(child.name())
              && !visit(child, (path.isEmpty() ? "" : path + "/") + child.name(), depth + 1)) {
            return false;
          }
        }
      } else if (node instanceof Node.File file) {
        digest.update((path + "\0" + file.size() + "\0").getBytes(UTF_8));
        if (copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest))
            == file.size()) {
          items.add(new Item(path, file));
        } else {
          leftOut.add(path);
        }
      }
      return true;
    } catch (IOException | RuntimeException failure) {
      boolean pastLimit = Refusal.of(path, failure).isPastLimit();
      leftOut.add(path);
      return !pastLimit;
    }
  }

  /** An archive may understate a size, so no more than that is read. */
  private static long copy(Node.File file, OutputStream out) throws IOException {
    try (InputStream in = file.content().open()) {
      return IOUtils.copyLarge(in, out, 0, file.size());
    }
  }
}
