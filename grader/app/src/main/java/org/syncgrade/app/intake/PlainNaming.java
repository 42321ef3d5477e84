package org.syncgrade.app.intake;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.tree.Node;

/** Names that people chose: {@code 学号-姓名} in its many spellings, a clone, or any folder. */
final class PlainNaming implements Naming {
  private static final Pattern LONG_NUMBER =
      Pattern.compile("(?<![A-Za-z0-9])[A-Za-z]{0,3}\\d{6,}(?:[A-Za-z](?![A-Za-z]))?(?!\\d)");

  /** A short number is an id only next to a Chinese name; {@code 001-first-try} is just a name. */
  private static final Pattern SHORT_NUMBER =
      Pattern.compile(
          "^[A-Za-z]{0,3}\\d{3,}(?=[-_+ (]*\\p{IsHan})|(?<=\\p{IsHan}[-_+ (]{0,3})\\d{3,}(?=\\)?$)");

  private static final Pattern COURSE_WORDS =
      Pattern.compile(
          "\\p{IsHan}*\\d*[班级]|第.{1,2}次|(?:实验|作业)(?:报告|[一二三四五六七八九十])?|操作系统|副本|最终版|修改版|源?代码"
              + "|(?i:(?<![a-z])(?:lab|hw|homework|assignment|project|task)(?![a-z]))");
  private static final Pattern CHINESE_NAME = Pattern.compile("\\p{IsHan}[\\p{IsHan}·]+");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'.]*");

  /** How many entries hold each number: a class's or a date recurs, and a student's does not. */
  private final Map<String, Long> uses;

  /** The names that go with each id. */
  private final Map<String, Set<String>> names = new HashMap<>();

  PlainNaming(List<Node> nodes, Set<String> assignmentIds) {
    uses =
        nodes.stream()
            .flatMap(node -> numbers(normal(node)).stream())
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    for (Node node : nodes) {
      Sender sender = read(node);
      if (sender.id().isPresent()) {
        sender
            .name()
            .filter(name -> !namesWork(name, assignmentIds))
            .ifPresent(
                name ->
                    names.computeIfAbsent(sender.key(), id -> new HashSet<>()).add(person(name)));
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
    if (names.getOrDefault(sender.key(), Set.of()).size() > 1) {
      // A typing slip, or a date. Either way, these are different people.
      sender = Sender.of(sender.entry(), "", sender.name().orElse(""));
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

  private static boolean namesWork(String name, Set<String> assignmentIds) {
    String letters = name.toLowerCase(Locale.ROOT).replace(" ", "").replaceFirst("^my", "");
    return assignmentIds.stream().anyMatch(id -> letters.startsWith(id.replace("-", "")));
  }

  /** Leaves out what may follow a name and differ among one student's files. */
  private static String person(String name) {
    return name.split(" ", 2)[0].toLowerCase(Locale.ROOT);
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern
        .matcher(COURSE_WORDS.matcher(text).replaceAll(" "))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<MatchResult> numbers(String text) {
    List<MatchResult> numbers = LONG_NUMBER.matcher(text).results().toList();
    return numbers.isEmpty() ? SHORT_NUMBER.matcher(text).results().toList() : numbers;
  }

  /** Turns full-width digits and punctuation into ASCII. */
  private static String normal(Node node) {
    return Normalizer.normalize(Naming.stem(node), Normalizer.Form.NFKC);
  }
}
