package org.syncgrade.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.syncgrade.app.intake.tree.Disk;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.judge.request.DataFiles;

/**
 * Gathers the files that a program may read. Where there is no room, the largest lose their bytes.
 */
public final class DataCollector {
  private static final int MAX_BYTES = DataFiles.MEGABYTES << 20;

  private record Kept(String path, int size) {}

  private final Map<String, DataFiles.Item> items = new TreeMap<>();
  private final Queue<Kept> largestFirst =
      new PriorityQueue<>(Comparator.comparingInt(Kept::size).thenComparing(Kept::path).reversed());
  private long total;

  DataCollector() {}

  /** Reads all the files under a course's folder. Links are not followed. */
  public static DataFiles in(Path folder) throws IOException {
    DataCollector found = new DataCollector();
    found.visit(Disk.at(folder, Set.of()), "");
    return found.files(path -> path.substring(1));
  }

  void add(String path, Node.File file) throws IOException {
    byte[] bytes = file.size() > MAX_BYTES ? null : file.head(MAX_BYTES + 1);
    items.put(path, DataFiles.Item.of(path, bytes, UTF_8));
    if (bytes != null) {
      largestFirst.add(new Kept(path, bytes.length));
      total += bytes.length;
    }
    while (total > MAX_BYTES) {
      Kept largest = largestFirst.remove();
      items.put(largest.path(), DataFiles.Item.of(largest.path(), null, UTF_8));
      total -= largest.size();
    }
  }

  DataFiles files(UnaryOperator<String> paths) {
    return new DataFiles(
        "", items.values().stream().map(it -> it.at(paths.apply(it.path()))).toList());
  }

  private void visit(Node node, String path) throws IOException {
    if (node instanceof Node.File file) {
      add(path, file);
    } else if (node instanceof Node.Folder folder) {
      for (Node child : folder.children()) {
        if (!FileKinds.isLitter(child.name())) {
          visit(child, path + "/" + child.name());
        }
      }
    }
  }
}
