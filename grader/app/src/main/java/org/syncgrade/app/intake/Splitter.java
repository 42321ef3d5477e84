package org.syncgrade.app.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.tree.Allowance;
import org.syncgrade.app.intake.tree.Archive;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;
import org.syncgrade.app.intake.tree.Refusal;

/** Finds the level of a download that has one entry for each student, and says whose each is. */
final class Splitter {
  private static final int MAX_WRAPPERS = 8;

  /** Names that show a folder to be one student's work, and not a wrapper round a class. */
  private static final Pattern WORK =
      Pattern.compile(
          "(?i)src|bin|out|target|main|java|pom\\.xml|\\.git|(?:lab|hw|task|part|ex|q|实验|作业)[-_ ]?\\d+");

  /** What tools leave behind under a name with a dot. Any other such name may be a student's. */
  private static final Pattern TOOLS =
      Pattern.compile(
          "(?i)\\._.*|\\.(?:git.*|ds_store|idea|vscode|svn|hg|settings|project|classpath|metadata|trash.*|localized|directory|~lock.*)");

  private final Optional<Naming> pattern;
  private final Set<String> assignmentIds;
  private final List<Archive> archives = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  Splitter(Optional<Naming> pattern, Set<String> assignmentIds) {
    this.pattern = pattern;
    this.assignmentIds = assignmentIds;
  }

  Download split(Node download) throws IOException {
    try {
      List<Node> nodes = visible(open(download).children());
      for (int i = 0; i < MAX_WRAPPERS; i++) {
        Optional<List<Node>> inner = unwrap(nodes);
        if (inner.isEmpty()) {
          break;
        }
        nodes.stream().filter(node -> !mayBeWork(node)).map(Node::name).forEach(ignored::add);
        nodes = inner.get();
      }
      return assign(nodes);
    } catch (IOException e) {
      new Download(List.of(), List.of(), List.of(), archives).close();
      throw e;
    }
  }

  private Node.Folder open(Node node) throws IOException {
    if (node instanceof Node.Folder folder) {
      return folder;
    }
    if (!(node instanceof Node.File file)
        || !(FileKinds.isArchive(file.name()) || Archive.is(file))) {
      throw Refusal.unreadable("intake.not-a-class", node.name());
    }
    Archive archive = Archive.open(file, Allowance.forClass());
    archives.add(archive);
    return archive.root();
  }

  /** Returns what is inside the only entry, if that is a class and not one student's work. */
  private Optional<List<Node>> unwrap(List<Node> nodes) throws IOException {
    List<Node> work = nodes.stream().filter(Splitter::mayBeWork).toList();
    if (work.size() != 1 || platform(nodes).isPresent()) {
      return Optional.empty();
    }
    List<Node> all;
    try {
      all = open(work.get(0)).children();
    } catch (Refusal notAClass) {
      return Optional.empty();
    }
    List<Node> inner = visible(all);
    List<Node> entries = inner.stream().filter(Splitter::mayBeWork).toList();
    long numbered = entries.stream().filter(PlainNaming::hasId).count();
    boolean ownId = PlainNaming.hasId(work.get(0));
    boolean students =
        new PlainNaming(entries, assignmentIds).students() > (ownId ? 1 : 0)
            && 2 * numbered >= entries.size();
    long sources = entries.stream().filter(entry -> FileKinds.isSource(entry.name())).count();
    boolean folders =
        !ownId
            && 3 * sources <= entries.size()
            && all.stream().noneMatch(this::marksWork)
            && (entries.size() > 1 || holdsPlatform(entries));
    boolean papers =
        entries.isEmpty() && !ownId && inner.stream().filter(Splitter::isDocument).count() > 2;
    return students || folders || papers || platform(inner).isPresent()
        ? Optional.of(inner)
        : Optional.empty();
  }

  private boolean holdsPlatform(List<Node> only) throws IOException {
    return !only.isEmpty()
        && only.get(0) instanceof Node.Folder folder
        && platform(visible(folder.children())).isPresent();
  }

  private boolean marksWork(Node node) {
    String letters =
        Naming.stem(node).toLowerCase(Locale.ROOT).replaceAll("^(?:lab|hw)[-_ ]?\\d|[^a-z]", "");
    return WORK.matcher(node.name()).matches()
        || assignmentIds.stream().anyMatch(id -> id.replace("-", "").equals(letters));
  }

  /** Returns the way of naming that fits most entries, if it fits at least half of them. */
  private Optional<Naming> platform(List<Node> nodes) throws IOException {
    List<Naming> namings =
        pattern.isPresent()
            ? List.of(pattern.get())
            : List.of(
                new GradescopeNaming(nodes),
                new MoodleNaming(),
                new BlackboardNaming(nodes),
                new BrightspaceNaming(),
                new CanvasNaming(nodes));
    long most =
        pattern.isPresent()
            ? 0
            : Math.max(0, nodes.stream().filter(Splitter::mayBeWork).count() - 1) / 2;
    Optional<Naming> best = Optional.empty();
    for (Naming naming : namings) {
      long claimed = nodes.stream().filter(node -> !naming.claim(node).isEmpty()).count();
      if (claimed > most) {
        most = claimed;
        best = Optional.of(naming);
      }
    }
    return best;
  }

  private Download assign(List<Node> nodes) throws IOException {
    Optional<Naming> platform = platform(nodes);
    if (platform.isEmpty() && pattern.isPresent() && !nodes.isEmpty()) {
      throw Refusal.unreadable("intake.pattern.unused", nodes.get(0).name());
    }
    Naming plain = new PlainNaming(nodes, assignmentIds);
    // Where most entries are documents, these are the hand-ins: written answers.
    boolean documents = 2 * nodes.stream().filter(Splitter::isDocument).count() > nodes.size();
    Map<String, List<Download.Entry>> byStudent = new TreeMap<>();
    List<Node> loose = new ArrayList<>();
    for (Node node : nodes) {
      List<Download.Entry> claims = platform.map(naming -> naming.claim(node)).orElse(List.of());
      if (claims.isEmpty()
          && (mayBeWork(node)
              || PlainNaming.hasId(node)
              || (platform.isEmpty() && documents && isDocument(node)))) {
        claims = plain.claim(node);
      }
      if (claims.isEmpty()
          && !Set.of("index.html", GradescopeNaming.METADATA).contains(node.name())) {
        loose.add(node);
      }
      for (Download.Entry claim : claims) {
        byStudent.computeIfAbsent(identity(claim.sender()), key -> new ArrayList<>()).add(claim);
      }
    }
    Map<String, List<Download.Entry>> byStem = new TreeMap<>();
    for (Node node : loose) {
      Download.Entry entry = plain.claim(node).get(0);
      String whose = identity(entry.sender());
      if (byStudent.containsKey(whose)) {
        // Such as ann.pdf beside ann.zip.
        byStudent.get(whose).add(entry);
        continue;
      }
      ignored.add(node.name());
      if (platform.isEmpty() && !node.name().startsWith(".")) {
        byStem.computeIfAbsent(whose, key -> new ArrayList<>()).add(entry);
      }
    }
    return new Download(joined(byStudent), joined(byStem), ignored, archives);
  }

  private static List<Download.Entry> joined(Map<String, List<Download.Entry>> groups) {
    return groups.values().stream().map(Download.Entry::join).toList();
  }

  /** An id that a person typed may be another's, so there the name must agree too. */
  private static String identity(Sender sender) {
    boolean typed =
        sender.platform() == Platform.GRADESCOPE || sender.platform() == Platform.PATTERN;
    String name = typed || sender.platform() == Platform.MOODLE ? sender.name().orElse("") : "";
    return String.join(
        "\0", sender.key(), sender.platform().name(), name, sender.email().orElse(""));
  }

  private static boolean isDocument(Node node) {
    return node instanceof Node.File && node.name().matches("(?i).*\\.(pdf|docx?|odt|wps|pages)");
  }

  private static boolean mayBeWork(Node node) {
    String name = node.name();
    return !name.startsWith(".")
        && (!(node instanceof Node.File)
            || FileKinds.isSource(name)
            || FileKinds.isArchive(name)
            || name.endsWith(".jar"));
  }

  private static List<Node> visible(List<Node> nodes) {
    return nodes.stream()
        .filter(
            node ->
                node.name().startsWith(".")
                    ? !TOOLS.matcher(node.name()).matches()
                    : !FileKinds.isLitter(node.name()))
        .toList();
  }
}
