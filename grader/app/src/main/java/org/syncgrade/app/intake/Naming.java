package org.syncgrade.app.intake;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;

/** One platform's way of saying whose each entry of a download is. */
interface Naming {
  /** Returns whose {@code node} is; nobody's if its name does not follow this way. */
  List<Download.Entry> claim(Node node);

  /** Returns a claim on {@code node}, which goes by {@code ownName} unless that is missing. */
  static List<Download.Entry> claimed(Sender sender, Node node, @Nullable String ownName) {
    Node part = ownName == null || ownName.isBlank() ? node : node.named(ownName);
    return List.of(new Download.Entry(sender, List.of(part), List.of(node.name()), List.of()));
  }

  /** Returns the name of a folder, or that of a file without its extension. */
  static String stem(Node node) {
    return node instanceof Node.Folder ? node.name() : FileKinds.stem(node.name());
  }
}
