package org.syncgrade.app.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.intake.tree.Allowance;
import org.syncgrade.app.intake.tree.Archive;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.app.intake.tree.Refusal;
import org.syncgrade.engine.trace.Message;

/** Finds the Java sources and the data files in one hand-in, through its folders and archives. */
final class SourceCollector {
  private static final int MAX_NESTING = 8;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_SOURCES = 2_000;
  private static final int MAX_SOURCE_BYTES = 1 << 20;
  private static final int MAX_TOTAL_BYTES = 16 << 20;

  /** Marks a solution whose file lost its extension. */
  private static final Pattern SOLUTION =
      Pattern.compile("(?m)^[\\w \\t]{0,40}\\bclass\\s[^;{]{1,200}\\simplements\\s[^;{]{1,200}\\{");

  private final Allowance allowance = Allowance.forHandIn();
  private final List<SourceFile> sources = new ArrayList<>();
  private final Set<Message> passedOver = new LinkedHashSet<>();
  private final DataCollector data = new DataCollector();
  private final boolean lastResort;
  private long sourceBytes;

  /** Where a node lies: below which path, how many folders, and how many of them archives. */
  private record Place(String prefix, int depth, int nesting) {
    static final Place TOP = new Place("", 0, 0);

    Place inside(Node node) {
      return new Place(
          prefix + node.name() + "/", depth + 1, nesting + (node instanceof Node.File ? 1 : 0));
    }
  }

  private SourceCollector(boolean lastResort) {
    this.lastResort = lastResort;
  }

  /** Reads {@code parts}. The name of a lone folder or archive is left out of the paths. */
  static HandIn collect(Sender sender, List<Node> parts) throws IOException {
    try {
      SourceCollector found = new SourceCollector(false).visitAll(parts);
      if (found.sources.isEmpty()) {
        found = new SourceCollector(true).visitAll(parts);
      }
      List<Message> notes = List.copyOf(found.passedOver);
      if (found.sources.isEmpty() && !notes.isEmpty()) {
        return new HandIn(
            sender, List.of(), Optional.of(notes.get(0)), notes.subList(1, notes.size()));
      }
      String top = parts.size() == 1 ? parts.get(0).name() + "/" : "";
      UnaryOperator<String> inside =
          path -> path.startsWith(top) ? path.substring(top.length()) : path;
      List<SourceFile> sources =
          found.sources.stream()
              .map(s -> new SourceFile(inside.apply(s.path()), s.text()))
              .sorted(Comparator.comparing(SourceFile::path))
              .toList();
      return new HandIn(sender, sources, Optional.empty(), notes, found.data.files(inside));
    } catch (Refusal refusal) {
      return new HandIn(sender, List.of(), Optional.of(refusal.reason()), List.of());
    }
  }

  private SourceCollector visitAll(List<Node> parts) throws IOException {
    for (Node part : parts) {
      visit(part, Place.TOP);
    }
    return this;
  }

  private void visit(Node node, Place place) throws IOException {
    if (place.nesting() == 0) {
      // Deeper entries were charged when their archive was opened.
      allowance.charge(
          node instanceof Node.File file && file.location().isEmpty() ? file.size() : 0);
    }
    String path = place.prefix() + node.name();
    if (node instanceof Node.File file && FileKinds.mayBeData(file.name())) {
      addData(path, file);
    }
    try {
      if (node instanceof Node.Folder folder) {
        visitChildren(folder, place.inside(folder));
      } else if (lastResort && node instanceof Node.File page && PastedCode.isPage(page.name())) {
        PastedCode.in(TextDecoder.text(page.head(MAX_SOURCE_BYTES)))
            .filter(code -> sources.isEmpty())
            .ifPresent(code -> sources.add(new SourceFile(path, code)));
      } else if (FileKinds.isNeverSource(node.name())) {
        return;
      } else if (node instanceof Node.File file) {
        visitFile(file, place);
      } else {
        passedOver.add(Message.of("intake.link", path));
      }
    } catch (IOException | RuntimeException failure) {
      Refusal refusal = Refusal.of(path, failure);
      if (refusal.isPastLimit()) {
        throw refusal;
      }
      passedOver.add(refusal.reason());
    }
  }

  /** One that is damaged matters only to a program that opens it, which then finds it missing. */
  private void addData(String path, Node.File file) throws IOException {
    try {
      data.add(path, file);
    } catch (IOException | RuntimeException failure) {
      Refusal refusal = Refusal.of(path, failure);
      if (refusal.isPastLimit()) {
        throw refusal;
      }
    }
  }

  private void visitChildren(Node.Folder folder, Place inside) throws IOException {
    if (inside.depth() > MAX_DEPTH) {
      throw Refusal.pastLimit("intake.limit.depth", MAX_DEPTH);
    }
    for (Node child : folder.children()) {
      if (!FileKinds.isLitter(child.name())) {
        visit(child, inside);
      }
    }
  }

  private void visitFile(Node.File file, Place place) throws IOException {
    String path = place.prefix() + file.name();
    if (!lastResort && file.name().toLowerCase(Locale.ROOT).endsWith(".jar")) {
      return;
    }
    if (FileKinds.isArchive(file.name()) || Archive.is(file)) {
      if (place.nesting() == MAX_NESTING) {
        throw Refusal.pastLimit("intake.limit.nesting", MAX_NESTING);
      }
      try (Archive archive = Archive.open(file, allowance)) {
        visitChildren(archive.root(), place.inside(file));
      }
    } else if (FileKinds.isSource(file.name()) || (lastResort && looksLikeSolution(file))) {
      add(path, file);
    }
  }

  private static boolean looksLikeSolution(Node.File file) throws IOException {
    return file.size() <= MAX_SOURCE_BYTES
        && SOLUTION.matcher(TextDecoder.text(file.head(MAX_SOURCE_BYTES))).find();
  }

  private void add(String path, Node.File file) throws IOException {
    if (file.size() > MAX_SOURCE_BYTES) {
      throw Refusal.pastLimit("intake.limit.source", path, MAX_SOURCE_BYTES >> 20);
    }
    sourceBytes += file.size();
    if (sourceBytes > MAX_TOTAL_BYTES || sources.size() == MAX_SOURCES) {
      throw Refusal.pastLimit("intake.limit.sources", MAX_SOURCES, MAX_TOTAL_BYTES >> 20);
    }
    // One byte more than there can be, so that the end is reached and the checksum tested.
    String text = TextDecoder.text(file.head(MAX_SOURCE_BYTES + 1));
    sources.add(new SourceFile(path, text.replace("\r\n", "\n").replace('\r', '\n')));
  }
}
