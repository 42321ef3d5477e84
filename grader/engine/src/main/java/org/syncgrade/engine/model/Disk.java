package org.syncgrade.engine.model;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;

/**
 * The files of one execution, in memory: the given ones, and what the program has done to them.
 * Each method takes a path as the program gave it, with slashes.
 */
public final class Disk implements Stateful {
  /** How many megabytes a program may add to its files. */
  public static final int MEGABYTES = 16;

  private static final int BYTES_PER_NAME = 1 << 10;

  final Execution execution;

  private GivenFiles given = GivenFiles.NONE;

  /** What the program has looked at or changed. A path that it has deleted is here with null. */
  private final NavigableMap<String, @Nullable FileNode> touched = new TreeMap<>();

  /** What it has opened in vain, and never had: as it named each, by the full path. */
  private final SortedMap<String, String> missed = new TreeMap<>();

  /** The same for what it has only asked after. That decides nothing, and so is not hashed. */
  private final SortedMap<String, String> sought = new TreeMap<>();

  private long used;

  Disk(Execution execution) {
    this.execution = execution;
  }

  /** Returns the disk of the running program. */
  public static Disk current() {
    return Jvm.current().disk();
  }

  /** Puts the files there, before the program starts. */
  public void load(GivenFiles files) {
    given = files;
  }

  /** Returns a file that the program has opened in vain and does not make itself, or null. */
  public @Nullable String missing() {
    return missed.isEmpty() || execution.facts().has(LearntFacts.Trait.MAKES_WHAT_IT_MISSED)
        ? null
        : missed.values().iterator().next();
  }

  /** Returns a file that the program has asked after in vain and has not made since, or null. */
  public @Nullable String sought() {
    sought.keySet().removeIf(touched::containsKey);
    return sought.isEmpty() ? null : sought.values().iterator().next();
  }

  /** Tells whether a path starts at the root, or at a drive of Windows. */
  public static boolean isAbsolute(String name) {
    return name.startsWith("/")
        || (name.startsWith(":", 1) && (name.length() == 2 || name.charAt(2) == '/'));
  }

  /** Returns the full path, without dots. */
  public static String locate(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (isAbsolute(name) ? name : GivenFiles.WORKING + "/" + name).split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  static String parentOf(String path) {
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  /** Returns what has exactly this path, or null. */
  public @Nullable FileNode at(String name) {
    FileStep.concerns(name);
    return node(locate(name));
  }

  /** Does the same, or else returns the given file that the path must mean. */
  public @Nullable FileNode find(String name) {
    FileNode found = at(name);
    String path = locate(name);
    if (found != null || touched.containsKey(path)) {
      return found;
    }
    String meant = given.meantBy(path, isElsewhere(path));
    found = meant == null ? null : node(meant);
    ModelThread.current().spend(given.entries.size());
    if (found == null) {
      sought.putIfAbsent(path, name);
    }
    return found != null && found.isAsGiven() ? found : null;
  }

  /** Returns what {@link #find} does, which must be there. */
  public FileNode get(String name) throws NoSuchFileException {
    FileNode found = find(name);
    if (found == null) {
      throw miss(locate(name), name);
    }
    return found;
  }

  /** Makes a file or a folder. Outside the working folder, the folders around it come with it. */
  public FileNode create(String name, boolean folder) throws IOException {
    FileNode node = new FileNode(this, folder, null);
    link(name, node);
    return node;
  }

  /** Deletes a file, or a folder that is empty. */
  public void delete(String name) throws IOException {
    FileNode node = at(name);
    if (node == null) {
      throw miss(locate(name), name);
    } else if (node.isFolder() && !list(name).isEmpty()) {
      throw new DirectoryNotEmptyException(name);
    }
    node.unlink();
    charge(-BYTES_PER_NAME);
    touched.put(locate(name), null);
  }

  /** Gives a file or a folder a path that is free. */
  public void move(String from, String to) throws IOException {
    FileNode node = at(from);
    if (node == null) {
      throw miss(locate(from), from);
    } else if (locate(to).startsWith(inside(locate(from)))) {
      throw new FileSystemException(from, to, "Invalid argument");
    }
    link(to, node);
    for (String child : node.isFolder() ? list(from) : List.<String>of()) {
      move(from + "/" + child, to + "/" + child);
    }
    charge(-BYTES_PER_NAME);
    touched.put(locate(from), null);
  }

  /** Returns the names in a folder, in the order of the alphabet. */
  public List<String> list(String name) throws IOException {
    if (!get(name).isFolder()) {
      throw new NotDirectoryException(name);
    }
    String start = inside(locate(name));
    String end = start + Character.MAX_VALUE;
    SortedSet<String> paths =
        new TreeSet<>(given.entries.subMap(start, false, end, false).keySet());
    paths.addAll(touched.subMap(start, false, end, false).keySet());
    ModelThread.current().spend(paths.size());
    return paths.stream()
        .filter(path -> path.indexOf('/', start.length()) < 0)
        .filter(path -> !touched.containsKey(path) || touched.get(path) != null)
        .map(path -> path.substring(start.length()))
        .toList();
  }

  /** Notes a change, and ends the execution if there is no room for it. */
  void charge(long bytes) {
    execution.require(LearntFacts.Trait.CHANGES_FILES);
    if (bytes > ((long) MEGABYTES << 20) - used) {
      execution.halt(new Halt(Halt.Reason.FILE_LIMIT));
    }
    used += bytes;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(missed.size());
    // With no change anywhere, every state has the same files.
    if (execution.facts().has(LearntFacts.Trait.CHANGES_FILES)) {
      fingerprint.add(touched.size());
      touched.forEach(
          (path, node) -> {
            path.chars().forEach(fingerprint::add);
            fingerprint.addObject(node);
          });
    }
  }

  private void link(String name, FileNode node) throws IOException {
    String path = locate(name);
    if (at(name) != null) {
      throw new FileAlreadyExistsException(name);
    }
    FileNode parent = node(parentOf(path));
    if (parent == null && !isElsewhere(path)) {
      throw miss(parentOf(path), name);
    } else if (parent == null) {
      create(parentOf(path), true);
    } else if (!parent.isFolder()) {
      throw new FileSystemException(name, null, "Not a directory");
    }
    if (missed.containsKey(path)) {
      execution.require(LearntFacts.Trait.MAKES_WHAT_IT_MISSED);
    }
    charge(BYTES_PER_NAME);
    touched.put(path, node);
  }

  private @Nullable FileNode node(String path) {
    GivenFiles.Entry entry = given.entries.get(path);
    if (entry != null && !touched.containsKey(path)) {
      touched.put(path, new FileNode(this, entry.content() == null, entry));
    }
    return touched.get(path);
  }

  private NoSuchFileException miss(String path, String name) {
    if (!touched.containsKey(path)) {
      missed.putIfAbsent(path, name);
    }
    return new NoSuchFileException(name);
  }

  /** Nothing is known of the student's computer beyond the hand-in. */
  private static boolean isElsewhere(String path) {
    return !path.startsWith(inside(GivenFiles.WORKING))
        && !path.startsWith(inside(GivenFiles.TEMPORARY));
  }

  private static String inside(String folder) {
    return folder.endsWith("/") ? folder : folder + "/";
  }
}
