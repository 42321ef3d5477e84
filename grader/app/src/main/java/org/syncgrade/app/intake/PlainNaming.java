package org.syncgrade.app.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.tree.FileKinds;
import org.syncgrade.app.intake.tree.Node;

/** Names that people chose: {@code 学号-姓名} in its many spellings, a clone, or any folder. */
final class PlainNaming implements Naming {
  private static final Pattern LONG_NUMBER =
      Pattern.compile("(?<![A-Za-z0-9])[A-Za-z]{0,3}\\d{6,}(?:[A-Za-z](?![A-Za-z]))?(?!\\d)");

  /** A short number is an id only next to a Chinese name; {@code 001-first-try} is just a name. */
  private static final Pattern SHORT_NUMBER =
      Pattern.compile(
          "^[A-Za-z]{0,3}\\d{3,}(?=[-_+ (]*\\p{IsHan})|(?<=\\p{IsHan}[-_+ (]{0,3})\\d{3,}(?=\\)?$)");

  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern CHINESE_NAME = Pattern.compile("\\p{IsHan}[\\p{IsHan}·]+");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'.]*");

  /** How many entries hold each number: a class's or a date recurs, and a student's does not. */
  private final Map<String, Long> uses;

  /** For each id, whom its entries name besides. */
  private final Map<String, Set<String>> people = new HashMap<>();

  private final CourseWords courseWords;

  PlainNaming(List<Node> nodes, Set<String> assignmentIds) {
    courseWords = new CourseWords(assignmentIds);
    uses =
        nodes.stream()
            .flatMap(node -> numbers(normal(node)).stream())
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    for (Node node : nodes) {
      Sender sender = read(node);
      if (sender.id().isPresent()) {
        person(node, sender)
            .ifPresent(who -> people.computeIfAbsent(sender.key(), id -> new HashSet<>()).add(who));
      }
    }
  }

  /** Whether the name of {@code node} holds a student number. */
  static boolean hasId(Node node) {
    return !numbers(normal(node)).isEmpty();
  }

  /** Returns how many different numbers the entries hold. */
  int students() {
    return uses.size();
  }

  @Override
  public List<Download.Entry> claim(Node node) {
    Sender sender = read(node);
    if (people.getOrDefault(sender.key(), Set.of()).size() > 1) {
      // A typing slip, a date or the code of a term. Either way, these are different people.
      sender = Sender.of(sender.entry(), Platform.NONE, "", sender.name().orElse(""));
    }
    return Naming.claimed(sender, node, null);
  }

  private Sender read(Node node) {
    String text = normal(node);
    return numbers(text).stream()
        .min(
            Comparator.comparing((MatchResult n) -> uses.getOrDefault(n.group(), 0L))
                .thenComparing(n -> -n.group().length()))
        .map(
            id ->
                Sender.of(
                    Naming.stem(node),
                    Platform.NONE,
                    id.group(),
                    nameBeside(text.substring(0, id.start()), text.substring(id.end()))))
        .orElseGet(() -> Sender.of(Naming.stem(node)));
  }

  private static String nameBeside(String before, String after) {
    List<String> earlier = found(CHINESE_NAME, before);
    return found(CHINESE_NAME, after).stream()
        .findFirst()
        .orElseGet(
            () ->
                earlier.isEmpty()
                    ? String.join(" ", found(WORD, before + " " + after))
                    : earlier.get(earlier.size() - 1));
  }

  /** Returns what the name of an entry holds besides its id and the words about the work. */
  private Optional<String> person(Node node, Sender sender) {
    Optional<String> chinese = sender.name().filter(CHINESE_NAME.asMatchPredicate());
    if (chinese.isPresent()) {
      return chinese;
    }
    String text = CourseWords.withoutChinese(normal(node)).replace(sender.key(), " ");
    List<String> words = new ArrayList<>();
    String before = "";
    for (String word : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      boolean ofTask =
          word.matches("\\d\\d?") && before.matches("\\D+") && CourseWords.isTask(before);
      if (!ofTask && !courseWords.has(word)) {
        words.add(word);
      }
      before = word;
    }
    // One student's loose sources end in the names of their classes: 230017_alice_Node.java.
    if (FileKinds.isSource(node.name())
        && words.size() > 1
        && text.matches(".*_\\p{Lu}\\w*")
        && text.startsWith(" ")
        && text.endsWith(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    return Optional.of(String.join(" ", words).toLowerCase(Locale.ROOT))
        .filter(who -> !who.isEmpty());
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern
        .matcher(CourseWords.withoutChinese(text))
        .results()
        .map(MatchResult::group)
        .filter(word -> !CourseWords.isTask(word))
        .toList();
  }

  private static List<MatchResult> numbers(String text) {
    List<MatchResult> numbers = LONG_NUMBER.matcher(text).results().toList();
    return numbers.isEmpty() ? SHORT_NUMBER.matcher(text).results().toList() : numbers;
  }

  private static String normal(Node node) {
    return CourseWords.normal(Naming.stem(node));
  }
}
