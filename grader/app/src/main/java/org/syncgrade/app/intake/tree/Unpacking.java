package org.syncgrade.app.intake.tree;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers one archive's entries into a tree, within an allowance. */
final class Unpacking {
  /** Deeper paths are cut short here, still deep enough to be refused by whoever walks them. */
  private static final int MAX_NAMES = 256;

  private final String archiveName;
  private final Allowance allowance;
  private final Spool spool;
  private final Branch root = new Branch();

  Unpacking(String archiveName, Allowance allowance, Spool spool) {
    this.archiveName = archiveName;
    this.allowance = allowance;
    this.spool = spool;
  }

  String archiveName() {
    return archiveName;
  }

  Allowance allowance() {
    return allowance;
  }

  void addFolder(String path) throws Refusal {
    allowance.charge(0);
    branchAt(names(path));
  }

  void addLink(String path) throws Refusal {
    allowance.charge(0);
    add(path, Node.Link::new);
  }

  /** Adds a file that the archive can open at any time. */
  void addFile(String path, long size, Node.Content content) throws Refusal {
    allowance.charge(size);
    add(path, name -> new Node.File(name, size, Optional.empty(), content));
  }

  /**
   * Adds a file that can only be read now, and keeps its bytes if they may be wanted.
   *
   * @return whether {@code source} was read
   */
  boolean addPassingFile(String path, long size, Spool.Source source) throws IOException {
    allowance.charge(size);
    boolean mayBeSource =
        !FileKinds.isNeverSource(path) && names(path).stream().noneMatch(FileKinds::isLitter);
    // A student's archive is opened only for its sources. A class's holds the files as handed in.
    boolean wanted = size <= Allowance.HAND_IN_BYTES && (mayBeSource || !allowance.isLimited());
    Node.Content content = wanted ? spool.append(source) : InputStream::nullInputStream;
    add(path, name -> new Node.File(name, size, Optional.empty(), content));
    return wanted;
  }

  /** Adds a file whose size shows only once it is unpacked. */
  void addStream(String path, InputStream in) throws IOException {
    Node.Content content = spool.append(in::transferTo);
    addFile(path, spool.channel().size(), content);
  }

  Node.Folder tree() {
    return root.as(archiveName);
  }

  private void add(String path, Function<String, Node> leaf) {
    List<String> names = names(path);
    if (!names.isEmpty()) {
      int last = names.size() - 1;
      branchAt(names.subList(0, last)).leaves.add(leaf.apply(names.get(last)));
    }
  }

  private Branch branchAt(List<String> names) {
    Branch branch = root;
    for (String name : names) {
      branch = branch.folders.computeIfAbsent(name, unused -> new Branch());
    }
    return branch;
  }

  /** Drops {@code ..}, so that an entry cannot move into another student's folder. */
  private static List<String> names(String path) {
    return Stream.of(Normalizer.normalize(path, Normalizer.Form.NFC).split("[/\\\\]"))
        .filter(name -> !name.isEmpty() && !name.equals(".") && !name.equals(".."))
        .limit(MAX_NAMES)
        .toList();
  }

  private static final class Branch {
    final Map<String, Branch> folders = new HashMap<>();
    final List<Node> leaves = new ArrayList<>();

    Node.Folder as(String name) {
      return new Node.Folder(
          name,
          () -> {
            List<Node> children = new ArrayList<>(leaves);
            folders.forEach((child, branch) -> children.add(branch.as(child)));
            return children;
          });
    }
  }
}
