package org.syncgrade.app.course.rubric;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;

/**
 * One value in a rubric. It knows its line, so that every mistake can name it.
 *
 * @param name the key that it stands under
 */
record Setting(String file, String name, Node node) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,7}(\\.\\d{1,2}0*)?");
  private static final Pattern FULL_WIDTH = Pattern.compile("[：，【】％]");

  /** Parses a whole file. */
  static Setting root(String file, String text) {
    try {
      Node node =
          new Compose(LoadSettings.builder().build())
              // Text pasted from a web page or a chat has spaces that YAML does not take for any.
              .composeString(text.replaceAll("\\p{Zs}", " "))
              .orElseThrow(() -> new UsageException("rubric.empty", file));
      return new Setting(file, file, node);
    } catch (MarkedYamlEngineException e) {
      int line = lineOf(e.getProblemMark());
      int from = e.getContextMark().isPresent() ? lineOf(e.getContextMark()) : line;
      List<String> lines = text.lines().toList();
      for (int at = Math.max(1, from - 1); at <= Math.min(line, lines.size()); at++) {
        refuseFullWidth(file, at, lines.get(at - 1).replaceFirst("#.*", ""));
      }
      if (line <= lines.size() && lines.get(line - 1).matches(" *\t.*")) {
        throw new UsageException("rubric.tab", file, line);
      }
      throw new UsageException("rubric.syntax", file, line, e.getProblem().strip());
    } catch (YamlEngineException e) {
      throw new UsageException("rubric.not-text", file, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the entries of a mapping, whose keys must be among {@code valid}. */
  Map<String, Setting> entries(Collection<String> valid) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    if (isBlank()) {
      return entries;
    }
    if (!(node instanceof MappingNode mapping)) {
      throw mistake("rubric.expected-mapping", name);
    }
    for (NodeTuple entry : mapping.getValue()) {
      Setting key = new Setting(file, name, entry.getKeyNode());
      String word = key.oneOf(valid);
      if (entries.put(word, new Setting(file, word, entry.getValueNode())) != null) {
        throw key.mistake("rubric.twice", word);
      }
    }
    return entries;
  }

  /** Returns the keys of a mapping, or none for anything else. */
  List<Setting> keys() {
    List<NodeTuple> entries = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    return entries.stream().map(entry -> new Setting(file, name, entry.getKeyNode())).toList();
  }

  /** Finds one entry of a mapping, whatever the others are. */
  Optional<Setting> find(String key) {
    List<NodeTuple> entries = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    return entries.stream()
        .filter(entry -> entry.getKeyNode() instanceof ScalarNode its && its.getValue().equals(key))
        .findFirst()
        .map(entry -> new Setting(file, key, entry.getValueNode()));
  }

  /** Returns the items of a list. A single value is a list of one. */
  List<Setting> items() {
    if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> new Setting(file, name, item)).toList();
    }
    return isBlank() ? List.of() : List.of(this);
  }

  String text() {
    if (node instanceof ScalarNode scalar && !isBlank()) {
      return scalar.getValue().strip();
    }
    throw mistake("rubric.expected-value", name);
  }

  /** Returns a text as it is written, with its spaces and line ends. */
  String verbatim() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw mistake("rubric.expected-value", name);
  }

  String oneOf(Collection<String> valid) {
    String word = text();
    if (!valid.contains(word)) {
      throw mistake("rubric.unknown", word, Spelling.nearest(word, valid));
    }
    return word;
  }

  boolean flag() {
    List<String> yes = List.of("true", "yes", "on");
    String word = text().toLowerCase(Locale.ROOT);
    if (!yes.contains(word) && !List.of("false", "no", "off").contains(word)) {
      throw mistake("rubric.expected-flag", name, text());
    }
    return yes.contains(word);
  }

  /** Reads a whole number, which may be followed by {@code unit}. */
  long whole(long least, long most, String unit) {
    String digits =
        text().endsWith(unit) ? text().substring(0, text().length() - unit.length()) : text();
    if (digits.strip().matches("-?\\d{1,18}")) {
      long value = Long.parseLong(digits.strip());
      if (least <= value && value <= most) {
        return value;
      }
    }
    throw mistake("rubric.expected-whole", name, text(), least, most);
  }

  /** Reads points, in hundredths. */
  long hundredths() {
    return hundredths(text()).orElseThrow(() -> mistake("rubric.expected-points", name, text()));
  }

  static Optional<Long> hundredths(String text) {
    return NUMBER.matcher(text).matches()
        ? Optional.of(new BigDecimal(text).movePointRight(2).longValueExact())
        : Optional.empty();
  }

  /** Returns the error for a message whose first two arguments are the file and the line. */
  UsageException mistake(String key, Object... args) {
    int line = lineOf(node.getStartMark());
    if (node instanceof ScalarNode scalar) {
      refuseFullWidth(file, line, scalar.getValue());
    }
    return new UsageException(key, Stream.concat(Stream.of(file, line), Stream.of(args)).toArray());
  }

  private boolean isBlank() {
    return node instanceof ScalarNode scalar
        && List.of("", "~", "null").contains(scalar.getValue());
  }

  private static void refuseFullWidth(String file, int line, String text) {
    Matcher sign = FULL_WIDTH.matcher(text);
    if (sign.find()) {
      throw new UsageException("rubric.full-width", file, line, sign.group());
    }
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(1);
  }
}
